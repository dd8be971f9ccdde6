fn main() {
    let monday: [u32; 3] = [410, 385, 120];
    let tuesday: [u32; 3] = [402, 391]; //~ ERROR E0308

    monday.push(95); //~ ERROR E0599
    println!("{monday:?} {tuesday:?}");
}
