enum Command {
    Hold { celsius: f32 },
    Boost { minutes: u32 },
}

fn describe(command: Option<&Command>) -> String {
    match command {
        None => "Unknown command".into(),
        Some(Command::Hold { celsius }) => {
            format!("Hold at {celsius} °C")
        }
        Some(Command::Boost { minutes }) => {
            format!("Boost for {minutes} minutes")
        }
    }
}
// ---cut---
fn decode(packet: [u8; 5]) -> Option<Command> {
    match packet {
        [0, body @ ..] => Some(Command::Hold {
            celsius: f32::from_be_bytes(body),
        }),
        [1, body @ ..] => Some(Command::Boost {
            minutes: u32::from_be_bytes(body),
        }),
        _ => None,
    }
}

fn main() {
    for packet in [
        [0, 65, 172, 0, 0],
        [1, 0, 0, 0, 30],
        [99, 0, 0, 0, 30],
    ] {
        println!("{}", describe(decode(packet).as_ref()));
    }
}
