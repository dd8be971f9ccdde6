#![allow(dead_code)]
// ---cut---
enum Step {
    Lint,
    Staging,
    Production,
    Preview, // added later
}

fn run(step: &Step) {
    match step {
        Step::Lint => println!("Linting"),
        _ => {
            println!("Taking the lock");
            match step {
                Step::Staging => println!("To staging"),
                Step::Production => println!("To live"),
                _ => unreachable!(), //~ PANIC
            }
        }
    }
}

fn main() {
    run(&Step::Preview);
}
