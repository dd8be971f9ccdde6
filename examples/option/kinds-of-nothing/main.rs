fn main() {
    let sizes = [2, 4, 6];
    let note = "window seat";

    println!("{:?}", sizes.into_iter().find(|n| *n > 8));
    println!("{:?}", note.chars().find(|c| c.is_numeric()));
    println!("{:?}", note.find("cake"));
}
