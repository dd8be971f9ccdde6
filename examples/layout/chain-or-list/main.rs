fn main() {
    for count in [10, 1000] {
        let speeds: Vec<u32> = vec![75; count];

        let chain = speeds
            .iter()
            .map(|mph| mph * 8 / 5)
            .filter(|kmh| *kmh > 112);
        println!("chain: {}", size_of_val(&chain));

        let list: Vec<u32> = chain.collect();
        println!("list: {}", size_of_val(list.as_slice()));
    }
}
