fn main() {
    let region = String::from("west");
    let fallback = move || region;

    println!("{}", fallback());
    println!("{}", fallback()); //~ ERROR E0382
}
