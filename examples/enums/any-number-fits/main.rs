#[derive(Clone, Copy, Debug)]
enum Stage {
    Draft,
    Review,
    Published,
}

fn main() {
    let column: u8 = 7; // read from the database
    let stage = column as Stage; //~ ERROR E0605

    println!("Stage: {stage:?}");
}
