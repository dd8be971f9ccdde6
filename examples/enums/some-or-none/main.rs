fn percent_off(code: &str) -> Option<u32> {
    if code == "SPRING" { Some(15) } else { None }
}

fn main() {
    for code in ["SPRING", "WINTER"] {
        let offer = percent_off(code);
        //  ^?
        match offer {
            Some(percent) => println!("{percent}% off"),
            None => println!("{code} is not a code"),
        }
    }
}
