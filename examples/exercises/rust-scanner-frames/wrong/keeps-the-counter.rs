// fails: It returns the code
fn barcode(frame: &[u8]) -> Option<&[u8]> {
    match frame {
        [2, code @ .., 3] | [2, code @ .., 3, 10] => {
            Some(code)
        }
        _ => None,
    }
}
