#[allow(dead_code)]
enum Command {
    Hold { celsius: f32 },
    Boost { minutes: u32 },
}

fn main() {
    let command = Command::Hold { celsius: 21.5 };

    match command {
        Command::Hold { celsius } => {
            println!("Hold at {celsius} °C");
        }
        Command::Boost { minutes } => {
            println!("Boost for {minutes} minutes");
        }
    }
}
