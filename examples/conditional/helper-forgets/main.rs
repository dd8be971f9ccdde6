#![allow(dead_code)]
// ---cut---
enum Test {
    Skipped,
    Ran { seconds: u32 },
}

fn report(test: &Test) {
    if let Test::Ran { seconds } = test
        && *seconds > 5
    {
        println!("Took {seconds}s");
    }
}

fn main() {
    report(&Test::Ran { seconds: 9 });
}
