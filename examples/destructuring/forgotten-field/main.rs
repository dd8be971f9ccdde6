struct Address {
    flat: u32, // added later
    street: String,
    town: String,
}

fn label(address: &Address) -> String {
    let Address { street, town } = address; //~ ERROR E0027
    format!("{street}, {town}")
}

fn main() {
    let home = Address {
        flat: 4,
        street: "Mill Lane".into(),
        town: "Ely".into(),
    };
    println!("{}", label(&home));
}
