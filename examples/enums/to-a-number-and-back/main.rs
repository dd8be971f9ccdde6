#[derive(Debug)]
enum Stage {
    Draft = 10,
    Published = 30,
}

fn from_code(code: u8) -> Option<Stage> {
    match code {
        10 => Some(Stage::Draft),
        30 => Some(Stage::Published),
        _ => None,
    }
}

fn main() {
    for code in [Stage::Published as u8, 7] {
        match from_code(code) {
            Some(stage) => println!("{code}: {stage:?}"),
            None => println!("{code}: not a stage"),
        }
    }
}
