fn run(args: &[&str]) -> String {
    match args {
        [] | ["help", ..] => "Usage: pkg".into(),
        ["add"] => "Add what?".into(),
        ["add", name] => format!("Adding {name}"),
      //^^^^^^^^^^^^^ exactly two
        _ => "Not understood".into(),
    }
}

fn main() {
    println!("{}", run(&["help", "add"]));
    println!("{}", run(&["add"]));
    println!("{}", run(&["add", "zod"]));
    println!("{}", run(&["add", "zod", "vitest"]));
}
