fn main() {
    let token = Some(String::from("abc123"));

    if let Some(_) = token {
        println!("Signed in");
    }
    println!("{token:?}");

    if let Some(_secret) = &token {
        println!("Still signed in");
    }
    println!("{token:?}");
}
