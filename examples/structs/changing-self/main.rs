struct Basket {
    pence: u32,
}

impl Basket {
    fn add(&mut self, price: u32, quantity: u32) {
        self.pence += price * quantity;
        // ^?
    }
}

fn main() {
    let mut basket = Basket { pence: 0 };
    //  ^^^ needed to call `add`
    basket.add(450, 2);
    basket.add(900, 1);
    println!("{}p", basket.pence);
}
