#![allow(dead_code)]
enum Step {
    Lint,
    Staging,
    Production,
}
// ---cut---
fn with_lock(work: impl FnOnce()) {
    println!("Taking the lock");
    work();
    println!("Releasing it");
}

fn run(step: &Step) {
    match step {
        Step::Lint => println!("Linting"),
        Step::Staging => {
            with_lock(|| println!("To staging"))
        }
        Step::Production => {
            with_lock(|| println!("To live"))
        }
    }
}

fn main() {
    run(&Step::Staging);
}
