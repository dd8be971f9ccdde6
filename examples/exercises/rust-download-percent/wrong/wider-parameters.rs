// fails: It still takes
fn percent(done: u64, total: u64) -> u8 {
    (done * 100 / total) as u8
}
