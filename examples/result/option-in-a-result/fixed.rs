fn highest(peaks: &[u32]) -> Result<u32, &'static str> {
    let top = peaks.iter().max().ok_or("no peaks")?;
    Ok(*top)
}

fn main() {
    println!("{:?}", highest(&[]));
}
