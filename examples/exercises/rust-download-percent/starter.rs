fn percent(done: u32, total: u32) -> u8 {
    (done / total * 100) as u8
}
