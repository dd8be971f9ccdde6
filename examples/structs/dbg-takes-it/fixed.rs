#[derive(Debug)]
struct Show {
    minutes: u32,
}

fn main() {
    let matinee = Show { minutes: 95 };
    dbg!(&matinee);

    println!("Runs for {} minutes", matinee.minutes);
}
