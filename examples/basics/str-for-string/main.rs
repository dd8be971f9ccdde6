fn main() {
    let name: String = "Ada"; //~ ERROR E0308
    println!("Seat for {name}");
}
