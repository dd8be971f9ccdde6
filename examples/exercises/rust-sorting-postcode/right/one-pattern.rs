struct Address {
    postcode: Option<String>,
}

struct Order {
    address: Option<Address>,
}

fn postcode(order: &Order) -> Option<String> {
    match &order.address {
        Some(Address { postcode: Some(code) }) => {
            match code.as_str() {
                "" => None,
                text => Some(text.to_uppercase()),
            }
        }
        _ => None,
    }
}
