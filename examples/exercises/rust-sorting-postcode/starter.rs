struct Address {
    postcode: Option<String>,
}

struct Order {
    address: Option<Address>,
}

fn postcode(order: &Order) -> Option<String> {
    None
}
