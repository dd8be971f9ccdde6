struct Basket {
    pence: u32,
}

impl Basket {
    fn checkout(self) {
        println!("Charged {}p", self.pence);
    }
}

fn main() {
    let basket = Basket { pence: 1800 };
    basket.checkout();
}
