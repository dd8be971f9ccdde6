#[derive(Clone, Copy)]
enum Power {
    Mains,
    Battery(u8),
}

fn status(power: Power) -> String {
    match power {
        Power::Mains => "Plugged in".into(),
        Power::Battery(level @ 0..=15) => {
            //         ^?
            format!("Low: {level}% left")
        }
        Power::Battery(16..) => "Fine".into(),
    }
}

fn main() {
    println!("{}", status(Power::Mains));
    println!("{}", status(Power::Battery(9)));
    println!("{}", status(Power::Battery(80)));
}
