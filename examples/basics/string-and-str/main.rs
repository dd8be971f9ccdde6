fn label(name: &str) -> String {
    format!("Seat for {name}")
}

fn main() {
    let first = "Ada";
    //  ^?
    let mut full = String::from(first);
    //      ^?
    full.push_str(" Okafor");

    println!("{}", label(first));
    println!("{}", label(&full));
    //                   ^^^^^ lends a view of the text
}
