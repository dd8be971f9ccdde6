fn check_age(age: u32) -> Result<u32, String> {
    if age >= 18 {
        Ok(age)
    } else {
        Err("too young".into())
    }
}

fn main() {
    if check_age(15).is_ok() {
        println!("Admitted");
    } else {
        println!("Refused");
    }
}
