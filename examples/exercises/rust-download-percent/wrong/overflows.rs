// fails: It copes
fn percent(done: u32, total: u32) -> u8 {
    (done * 100 / total) as u8
}
