fn main() {
    let seat = "c12";
    println!("Row {}", seat[0]); //~ ERROR E0277
}
