fn percent_off(code: &str) -> Option<u32> {
    if code == "SPRING" { Some(15) } else { None }
}

fn main() {
    match percent_off("WINTER") {
        //~^ ERROR E0004
        Some(percent) => println!("{percent}% off"),
    }
}
