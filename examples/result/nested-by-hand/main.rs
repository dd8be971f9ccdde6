fn reserve(seats: u32) -> Result<u32, &'static str> {
    if seats > 6 {
        Err("sold out")
    } else {
        Ok(seats * 1500)
    }
}

fn charge(cents: u32) -> Result<u32, &'static str> {
    if cents > 5000 { Err("declined") } else { Ok(cents) }
}

// ---cut---
fn buy(seats: u32) -> Result<String, &'static str> {
    match reserve(seats) {
        Err(why) => Err(why),
        //       ^^^^^^^^^^^ only passes it along
        Ok(price) => match charge(price) {
            Err(why) => Err(why),
            Ok(paid) => Ok(format!("Paid {paid}")),
        },
    }
}
// ---cut-after---

fn main() {
    for seats in [2, 5, 9] {
        match buy(seats) {
            Ok(receipt) => println!("{receipt}"),
            Err(why) => println!("{why}"),
        }
    }
}
