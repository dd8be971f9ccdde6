#![allow(dead_code)]
// ---cut---
enum Target {
    Staging,
    Production,
    Preview,
}

enum Step {
    Lint,
    Deploy(Target),
}

fn run(step: &Step) {
    match step {
        Step::Lint => println!("Linting"),
        Step::Deploy(target) => deploy(target),
    }
}

fn deploy(target: &Target) {
    println!("Taking the lock");
    match target {
        Target::Staging => println!("To staging"),
        Target::Production => println!("To live"),
        Target::Preview => println!("To a preview"),
    }
}

fn main() {
    run(&Step::Deploy(Target::Preview));
}
