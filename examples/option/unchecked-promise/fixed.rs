use std::collections::HashMap;

fn main() {
    let postage = HashMap::from([("FR", 450), ("DE", 500)]);

    match postage.get("PT") {
        Some(cents) => println!("Total: {}", cents + 1200),
        None => println!("We cannot post there"),
    }
}
