fn main() {
    let name: String = String::from("Ada");
    println!("Seat for {name}");
}
