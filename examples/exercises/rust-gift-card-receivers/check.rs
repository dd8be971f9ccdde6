/// Top-ups stay on the card until it is cashed in
#[behaviour]
fn tops_up() {
    let mut card = GiftCard { pence: 1000 };
    card.top_up(250);
    equal!(
        "A card of 1000p, topped up by 250p,",
        card.pence,
        1250
    );
    card.top_up(5);
    equal!(
        "Cashing in after 5p more",
        card.cash_in(),
        1255
    );
}

/// `balance` reads a card that is lent with `&`
#[behaviour]
fn reads() {
    for pence in [0, 700] {
        let card = &GiftCard { pence };
        equal!(
            "The balance of a card of {pence}p",
            card.balance(),
            pence
        );
    }
}

/// Using a card after `cash_in` does not compile
#[rejected(E0382)]
fn used_again() {
    let mut card = GiftCard { pence: 1000 };
    card.cash_in();
    card.cash_in();
}

/// Cloning a card does not compile
#[rejected(E0599)]
fn cloned() {
    let card = GiftCard { pence: 1000 };
    let _ = card.clone();
}
