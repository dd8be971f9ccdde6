use std::ops::Add;

struct Millis(u32);

impl Add for Millis {
    type Output = Millis;

    fn add(self, other: Millis) -> Millis {
        Millis(self.0 + other.0)
    }
}
// ---cut---
struct Seconds(u32);

impl Add<Seconds> for Millis {
    type Output = Millis;

    fn add(self, other: Seconds) -> Millis {
        Millis(self.0 + other.0 * 1000)
    }
}

fn main() {
    let base = Millis(250) + Millis(50);
    let timeout = base + Seconds(2);
    //                   ^^^^^^^^^^ selects `Add<Seconds>`
    println!("{} ms", timeout.0);
}
