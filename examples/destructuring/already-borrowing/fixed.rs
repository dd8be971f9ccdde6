fn main() {
    let note = Some(String::from("Leave next door"));

    if let Some(text) = &note {
        println!("{text}");
    }
}
