fn percent_off(code: &str) -> Option<u32> {
    if code == "SPRING" { Some(15) } else { None }
}

fn main() {
    match percent_off("WINTER") {
        Some(percent) => println!("{percent}% off"),
        None => println!("Full price"),
    }
}
