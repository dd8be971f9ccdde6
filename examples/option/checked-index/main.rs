fn main() {
    let address = vec![
        String::from("12 Rua Nova"),
        String::from("Porto"),
    ];

    let country = address.get(2);
    //  ^?

    match country {
        Some(name) => println!("Ship to {name}"),
        None => println!("No country given"),
    }
}
