fn book(guests: u32, table: Option<u32>) {
    println!("{guests} {table:?}");
}

fn rebook(last_time: Option<u32>) {
    match last_time {
        Some(guests) => book(guests, None),
        None => book(2, None),
    }
}

fn main() {
    book(2, Some(14));
    rebook(Some(4));
}
