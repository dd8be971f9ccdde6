fn health(failures: u8) -> &'static str {
    match failures {
        ..3 => "healthy",
        3..10 => "flaky",
        10..50 => "failing",
        50.. => "disabled",
    }
}

fn main() {
    println!("{}", health(10));
}
