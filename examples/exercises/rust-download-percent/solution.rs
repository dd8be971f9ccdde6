fn percent(done: u32, total: u32) -> u8 {
    let scaled = done as u64 * 100;

    (scaled / total as u64) as u8
}
