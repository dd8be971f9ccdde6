fn announce(minutes: Option<u32>) {
    match minutes {
        Some(n) => println!("Wait: {n} minutes"),
        None => println!("No tables tonight"),
    }
}

fn main() {
    announce(Some(20));
    announce(Some(0));
}
