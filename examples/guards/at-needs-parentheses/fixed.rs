fn tariff(hour: u8) -> String {
    match hour {
        h @ (0..=5 | 22..=23) => {
            format!("{h}:00 is off-peak")
        }
        _ => "Standard rate".into(),
    }
}

fn main() {
    println!("{}", tariff(23));
}
