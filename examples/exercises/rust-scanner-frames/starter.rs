fn barcode(frame: &[u8]) -> Option<&[u8]> {
    None
}
