use std::ops::Mul;

struct Millis(u32);

impl Mul<u32> for Millis {
    type Output = Millis;

    fn mul(self, times: u32) -> Millis {
        Millis(self.0 * times)
    }
}

fn main() {
    let tries: u32 = 3;
    let budget = Millis(1750) * tries;
    println!("{} ms", budget.0);
}
