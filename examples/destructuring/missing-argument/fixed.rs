fn run(args: &[&str]) {
    let [command, name] = args else {
        println!("Expected two arguments");
        return;
    };
    println!("Running {command} on {name}");
}

fn main() {
    run(&["add"]);
    run(&["add", "zod", "vitest"]);
}
