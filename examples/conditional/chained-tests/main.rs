fn jobs(flag: Option<&str>, on_ci: bool) -> u32 {
    if let Some(text) = flag
        && let Ok(count) = text.parse::<u32>()
        && count > 0
    //     ^^^^^^^^^ bound one link earlier
    {
        return count;
    }
    if on_ci { 2 } else { 8 }
}

fn main() {
    println!("{}", jobs(Some("4"), true));
    println!("{}", jobs(Some("0"), true));
    println!("{}", jobs(Some("many"), false));
    println!("{}", jobs(None, false));
}
