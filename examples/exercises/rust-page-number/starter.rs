#[derive(Debug, PartialEq)]
enum BadPage {
    NotANumber,
    OutOfRange,
    NoRows,
}

fn rows_to_skip(
    typed: &str,
    per_page: u32,
) -> Result<u32, BadPage> {
    if per_page == 0 {
        return Err(BadPage::NoRows);
    }
    let page: u32 = typed.parse().unwrap();
    assert!((1..=500).contains(&page), "no such page");
    Ok((page - 1) * per_page)
}
