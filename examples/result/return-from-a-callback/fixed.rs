fn total(legs: &[i32]) -> Result<i32, &'static str> {
    let mut sum = 0;
    for km in legs {
        if *km < 0 {
            return Err("negative leg");
        }
        sum += km;
    }
    Ok(sum)
}

fn main() {
    println!("{:?}", total(&[5, -2, 7]));
}
