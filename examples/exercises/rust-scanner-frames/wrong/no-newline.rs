// fails: One newline
fn barcode(frame: &[u8]) -> Option<&[u8]> {
    match frame {
        [2, _, code @ .., 3] => Some(code),
        _ => None,
    }
}
