struct Mention<'a> {
    handle: &'a str,
    //      ^^^^^^^ borrowed for that lifetime
    offset: usize,
}

fn main() {
    let comment = String::from("Thanks @mei");
    let handle = &comment[8..];
    let mention = Mention { handle, offset: 8 };
    //  ^?

    println!("{} at {}", mention.handle, mention.offset);
}
