fn main() {
    let args = vec!["add", "zod"];

    match args {
        ["add", name] => println!("Adding {name}"), //~ ERROR E0529
        _ => println!("Not understood"),
    }
}
