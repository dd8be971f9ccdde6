fn measure() -> (u32, u32, u32) {
    (40, 30, 20) // length, width, height
}

fn main() {
    let (_, width, height) = measure();
    println!("{width} wide, {height} high");
}
