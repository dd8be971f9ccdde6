fn sign(floor: i32) -> &'static str {
    match floor {
        0 => "Lobby",
        -1 => "Car park",
        _ => "Offices",
    }
}

fn main() {
    println!("{}", sign(0));
}
