fn main() {
    let table: Option<u32> = None;

    println!("{table:?}");
}
