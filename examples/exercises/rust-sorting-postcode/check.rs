fn sent_to(code: Option<&str>) -> Order {
    let postcode = code.map(String::from);
    Order { address: Some(Address { postcode }) }
}

/// A postcode comes back in capitals
#[behaviour]
fn capitals() {
    for (typed, label) in [
        ("ls6 2ab", "LS6 2AB"),
        ("Eh1 1yZ", "EH1 1YZ"),
        ("75004", "75004"),
    ] {
        equal!(
            "The answer for {typed:?}",
            postcode(&sent_to(Some(typed))),
            Some(label.to_string())
        );
    }
}

/// A missing address or postcode gives `None`
#[behaviour]
fn missing() {
    equal!(
        "The answer for an order with no address",
        postcode(&Order { address: None }),
        None::<String>
    );
    equal!(
        "The answer for an address with no postcode",
        postcode(&sent_to(None)),
        None::<String>
    );
}

/// An empty postcode gives `None`
#[behaviour]
fn empty() {
    equal!(
        "The answer for an empty postcode",
        postcode(&sent_to(Some(""))),
        None::<String>
    );
}

/// `postcode` borrows the order, and returns an `Option<String>`
#[compiles]
fn borrows() {
    let order = sent_to(None);
    let _: Option<String> = postcode(&order);
    drop(order);
}
