fn percent(done: u32, total: u32) -> u8 {
    (done as f64 * 100.0 / total as f64) as u8
}
