#![allow(dead_code)]
// ---cut---
struct Product {
    id: u32,
    price: u32,
    cost: u32,
}

struct Listing {
    id: u32,
    price: u32,
}

fn publish(listing: &Listing) {
    println!("{} sells at {}", listing.id, listing.price);
}

fn main() {
    let kettle = Product { id: 7, price: 30, cost: 11 };
    let (id, price) = (kettle.id, kettle.price);
    publish(&Listing { id, price });
}
