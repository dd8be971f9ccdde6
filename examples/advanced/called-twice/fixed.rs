fn main() {
    let region = String::from("west");
    let fallback = move || region.clone();

    println!("{}", fallback());
    println!("{}", fallback());
}
