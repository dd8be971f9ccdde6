#![allow(dead_code)]
#[derive(Debug)]
enum Shop {
    Leeds,
    York,
    Hull,
}

#[derive(Debug)]
enum Speed {
    Standard,
    Express,
}
// ---cut---
#[derive(Debug)]
enum Handover {
    Collect { shop: Shop },
    Post { speed: Speed },
}

fn main() {
    let walk_in = Handover::Collect { shop: Shop::York };
    //  ^?

    let posted = Handover::Post {
        speed: Speed::Express,
        shop: Shop::York, //~ ERROR E0559
    };
    println!("{walk_in:?}\n{posted:?}");
}
