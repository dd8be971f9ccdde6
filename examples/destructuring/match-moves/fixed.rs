#[derive(Debug)]
struct Cart {
    coupon: Option<String>,
}

fn main() {
    let cart = Cart { coupon: Some("SPRING".into()) };

    if let Some(code) = &cart.coupon {
        println!("Applying {code}");
    }

    println!("Saving {cart:?}");
}
