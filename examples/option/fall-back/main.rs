fn label(note: Option<&str>) {
    let text = note.unwrap_or("Thank you!");
    //  ^?
    println!("{text}");
}

fn main() {
    label(Some("Happy birthday"));
    label(None);
}
