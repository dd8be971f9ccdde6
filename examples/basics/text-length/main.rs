fn main() {
    let crab = "🦀";

    println!("length: {}", crab.len());
    println!("characters: {}", crab.chars().count());
    println!("sorts first: {}", crab < "～");
}
