#[derive(Debug, PartialEq)]
enum BadPage {
    NotANumber,
    OutOfRange,
}

fn rows_to_skip(
    typed: &str,
    per_page: u32,
) -> Result<u32, BadPage> {
    assert!(per_page > 0, "a page needs at least one row");
    let page: u32 =
        typed.parse().map_err(|_| BadPage::NotANumber)?;
    if !(1..=500).contains(&page) {
        return Err(BadPage::OutOfRange);
    }
    Ok((page - 1) * per_page)
}
