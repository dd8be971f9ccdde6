fn tip(chosen: Option<u32>) -> u32 {
    chosen.unwrap_or(10)
}

fn main() {
    println!("{}%", tip(None));
    println!("{}%", tip(Some(0)));
}
