use std::collections::HashMap;

// ---cut---
fn main() {
    let postage = HashMap::from([
        ("FR", 450),
        ("DE", 500),
        ("PT", 650),
    ]);

    let why = "every listed country should have a rate";
    let cents = postage.get("PT").expect(why);

    println!("Total: {}", cents + 1200);
}
