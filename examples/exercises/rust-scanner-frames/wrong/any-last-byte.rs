// fails: A frame with the wrong
fn barcode(frame: &[u8]) -> Option<&[u8]> {
    match frame {
        [2, _, code @ .., 3] | [2, _, code @ .., 3, _] => {
            Some(code)
        }
        _ => None,
    }
}
