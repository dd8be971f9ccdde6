struct Reaction {
    name: &'static str,
    //     ^^^^^^^ valid until the program ends
    count: u32,
}

fn applause(count: u32) -> Reaction {
    Reaction { name: "applause", count }
}

fn main() {
    let reaction = applause(3);
    println!("{}: {}", reaction.name, reaction.count);
}
