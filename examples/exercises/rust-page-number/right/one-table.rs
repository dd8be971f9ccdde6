#[derive(Debug, PartialEq)]
enum BadPage {
    NotANumber,
    OutOfRange,
}

fn rows_to_skip(
    typed: &str,
    per_page: u32,
) -> Result<u32, BadPage> {
    match (typed.parse::<u32>(), per_page) {
        (_, 0) => panic!("`per_page` should be 1 or more"),
        (Ok(page @ 1..=500), _) => {
            Ok((page - 1) * per_page)
        }
        (Ok(_), _) => Err(BadPage::OutOfRange),
        (Err(_), _) => Err(BadPage::NotANumber),
    }
}
