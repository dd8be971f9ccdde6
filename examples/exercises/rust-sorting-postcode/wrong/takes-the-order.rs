// fails: `postcode` borrows
struct Address {
    postcode: Option<String>,
}

struct Order {
    address: Option<Address>,
}

fn postcode(order: Order) -> Option<String> {
    order
        .address?
        .postcode
        .filter(|code| !code.is_empty())
        .map(|code| code.to_uppercase())
}
