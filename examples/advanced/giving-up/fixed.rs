use std::collections::HashMap;
// ---cut---
fn missing(name: &str) -> ! {
    panic!("{name} is not set")
}

fn main() {
    let settings =
        HashMap::from([("PORT", 8080), ("WORKERS", 4)]);

    for name in ["PORT", "WORKERS"] {
        let value = match settings.get(name) {
            Some(&number) => number,
            None => missing(name),
        };
        println!("{name} is {value}");
    }
}
