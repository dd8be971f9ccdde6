fn main() {
    let mut tray: Vec<u32> = vec![5, 6];

    tray.push(2);
    println!("{}", tray.len());
}
