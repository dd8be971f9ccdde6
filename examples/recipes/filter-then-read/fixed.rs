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
        .filter_map(|check| match check {
            Check::Passed { millis } => Some(millis),
            Check::Failed { .. } => None,
        })
        .sum();

    println!("{total} ms");
}
