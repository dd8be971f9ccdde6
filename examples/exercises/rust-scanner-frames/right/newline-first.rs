fn barcode(frame: &[u8]) -> Option<&[u8]> {
    let line = if let [rest @ .., 10] = frame {
        rest
    } else {
        frame
    };
    let [start, _, code @ .., end] = line else {
        return None;
    };

    if *start == 2 && *end == 3 { Some(code) } else { None }
}
