fn main() {
    let args = vec!["add", "zod"];

    match args.as_slice() {
        ["add", name] => println!("Adding {name}"),
        _ => println!("Not understood"),
    }
}
