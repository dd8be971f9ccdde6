struct Address {
    postcode: Option<String>,
}

struct Order {
    address: Option<Address>,
}

fn postcode(order: &Order) -> Option<String> {
    let address = order.address.as_ref()?;
    address
        .postcode
        .as_ref()
        .filter(|code| !code.is_empty())
        .map(|code| code.to_uppercase())
}
