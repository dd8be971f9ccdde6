struct Address {
    flat: u32,
    street: String,
    town: String,
}
// ---cut---
fn label(
    Address { flat, street, town: city }: &Address,
    //                      ^^^^^^^^^^ field, then variable
) -> String {
    format!("Flat {flat}, {street}, {city}")
}
// ---cut-after---
fn main() {
    let home = Address {
        flat: 4,
        street: "Mill Lane".into(),
        town: "Ely".into(),
    };
    println!("{}", label(&home));
}
