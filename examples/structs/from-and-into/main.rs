struct Minutes(u32);

struct Position {
    seconds: u32,
}

impl From<Minutes> for Position {
    fn from(minutes: Minutes) -> Self {
        Self { seconds: minutes.0 * 60 }
    }
}

fn main() {
    let intro = Position::from(Minutes(2));
    let outro: Position = Minutes(28).into();
    //         ^^^^^^^^ tells `into` what to make
    println!("{} {}", intro.seconds, outro.seconds);
}
