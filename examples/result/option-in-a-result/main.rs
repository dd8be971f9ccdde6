fn highest(peaks: &[u32]) -> Result<u32, &'static str> {
    let top = peaks.iter().max()?; //~ ERROR E0277
    Ok(*top)
}

fn main() {
    println!("{:?}", highest(&[]));
}
