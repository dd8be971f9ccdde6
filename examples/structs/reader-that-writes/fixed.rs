struct Basket {
    pence: u32,
}

impl Basket {
    fn total(&self) -> u32 {
        self.pence + 395
    }
}

fn main() {
    let basket = Basket { pence: 1800 };
    println!("{} {}", basket.total(), basket.total());
}
