const DAYS: [&str; 5] = ["mon", "tue", "wed", "thu", "fri"];

fn shift(text: &str) -> Result<String, &'static str> {
    let day: usize =
        text.parse().map_err(|_| "no number")?;
    if !(1..=5).contains(&day) {
        return Err("not a weekday");
    }
    Ok(DAYS[day - 1].to_uppercase())
}

fn main() {
    match shift("5") {
        Ok(name) => println!("{name}"),
        Err(_) => {
            println!("Please enter a day from 1 to 5")
        }
    }
}
