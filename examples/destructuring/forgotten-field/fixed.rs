struct Address {
    flat: u32, // added later
    street: String,
    town: String,
}

fn label(address: &Address) -> String {
    let Address { flat, street, town } = address;
    format!("Flat {flat}, {street}, {town}")
}

fn main() {
    let home = Address {
        flat: 4,
        street: "Mill Lane".into(),
        town: "Ely".into(),
    };
    println!("{}", label(&home));
}
