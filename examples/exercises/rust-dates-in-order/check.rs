fn date((day, month, year): (u8, u8, u16)) -> Date {
    Date { day, month, year }
}

fn words(date: &Date) -> String {
    format!("{}/{}/{}", date.day, date.month, date.year)
}

const IN_ORDER: [(u8, u8, u16); 4] = [
    (31, 12, 2030),
    (28, 3, 2031),
    (3, 4, 2031),
    (4, 4, 2031),
];

/// `<` means "earlier than"
#[behaviour]
fn earlier() {
    for (i, left) in IN_ORDER.map(date).iter().enumerate() {
        for (j, right) in
            IN_ORDER.map(date).iter().enumerate()
        {
            let (a, b) = (words(left), words(right));
            equal!("{a} < {b}", left < right, i < j);
        }
    }
}

/// A book is overdue only after the day that it is due
#[behaviour]
fn overdue() {
    let due = date(IN_ORDER[2]);
    for (i, today) in IN_ORDER.map(date).iter().enumerate()
    {
        let (a, b) = (words(&due), words(today));
        equal!(
            "For a book due on {a}, `is_overdue` on {b}",
            is_overdue(&due, today),
            i > 2
        );
    }
}

/// `sort` puts the earliest date first
#[behaviour]
fn sorts() {
    let mut dates = [2, 0, 3, 1].map(|i| date(IN_ORDER[i]));
    dates.sort();
    equal!(
        "The sorted list",
        dates.map(|one| words(&one)),
        IN_ORDER.map(|one| words(&date(one)))
    );
}

/// Two dates can be given to `assert_eq!`
#[compiles]
fn asserts() {
    assert_eq!(date((3, 4, 2031)), date((3, 4, 2031)));
}
