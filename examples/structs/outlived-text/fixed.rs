struct Preview {
    text: String,
}

fn main() {
    let preview;
    {
        let draft = String::from("See you at noon");
        preview = Preview { text: draft };
    }
    println!("{}", preview.text);
}
