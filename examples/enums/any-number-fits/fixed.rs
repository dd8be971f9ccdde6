#[derive(Clone, Copy, Debug)]
enum Stage {
    Draft,
    Review,
    Published,
}

fn main() {
    let column: u8 = 7; // read from the database
    let all =
        [Stage::Draft, Stage::Review, Stage::Published];
    for stage in all {
        if stage as u8 == column {
            println!("Stage: {stage:?}");
            return;
        }
    }

    println!("{column} is not a stage");
}
