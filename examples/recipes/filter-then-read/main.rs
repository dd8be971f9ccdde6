#![allow(dead_code)]
// ---cut---
enum Check {
    Passed { millis: u32 },
    Failed { test: String },
}

fn main() {
    let checks = [Check::Passed { millis: 250 }];

    let total: u32 = checks
        .iter()
        .filter(|c| matches!(c, Check::Passed { .. }))
        .map(|check| check.millis) //~ ERROR E0609
        .sum();

    println!("{total} ms");
}
