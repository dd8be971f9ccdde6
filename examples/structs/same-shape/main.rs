#![allow(dead_code)]
// ---cut---
struct Payment {
    order: u32,
    pence: u32,
}

struct Refund {
    order: u32,
    pence: u32,
}

fn charge(payment: &Payment) {
    let (order, pence) = (payment.order, payment.pence);
    println!("Charged {pence}p for order {order}");
}

fn main() {
    let refund = Refund { order: 81, pence: 3000 };
    charge(&refund); //~ ERROR E0308
}
