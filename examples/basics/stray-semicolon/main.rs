fn eggs_in(boxes: u32) -> u32 {
    //~^ ERROR E0308
    boxes * 6;
    //       ^ discards the value
}

fn main() {
    println!("{}", eggs_in(4));
}
