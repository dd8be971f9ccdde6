struct Postage {
    pence: u32,
}

struct Order {
    pence: u32,
    postage: Postage,
}

fn total(order: &Order) -> u32 {
    order.pence + order.postage.pence
}

fn main() {
    let postage = Postage { pence: 395 };
    let order = Order { pence: 2400, postage };

    println!("{}p to pay", total(&order));
}
