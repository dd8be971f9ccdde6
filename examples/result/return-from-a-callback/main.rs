fn total(legs: &[i32]) -> Result<i32, &'static str> {
    let mut sum = 0;
    legs.iter().for_each(|km| {
        if *km < 0 {
            return Err("negative leg"); //~ ERROR E0308
        }
        sum += km;
    });
    Ok(sum)
}

fn main() {
    println!("{:?}", total(&[5, -2, 7]));
}
