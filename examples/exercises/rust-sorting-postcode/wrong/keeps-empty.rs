// fails: An empty
struct Address {
    postcode: Option<String>,
}

struct Order {
    address: Option<Address>,
}

fn postcode(order: &Order) -> Option<String> {
    let address = order.address.as_ref()?;
    Some(address.postcode.as_ref()?.to_uppercase())
}
