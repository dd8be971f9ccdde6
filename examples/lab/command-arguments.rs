fn run(args: &[&str]) -> &'static str {
    match args {
        [] => "Usage: pkg",
        ["help", ..] => "Usage: pkg",
        ["add"] => "Add what?",
        ["add", _] => "Adding a package",
        _ => "Not understood",
    }
}
