fn main() {
    let monday: [u32; 3] = [410, 385, 120];
    let tuesday: [u32; 3] = [402, 391, 95];

    println!("{monday:?} {tuesday:?}");
}
