#![allow(dead_code)]
// ---cut---
#[derive(Debug)]
enum Rule {
    MinSpend(u32),
    Not(Box<Rule>),
}

fn negate(rule: Rule) -> Rule {
    match rule {
        Rule::Not(inner) => *inner,
        //                  ^^^^^^ moves it out of the box
        other => Rule::Not(Box::new(other)),
    }
}

fn main() {
    let once = negate(Rule::MinSpend(1000));
    println!("{once:?}");
    println!("{:?}", negate(once));
}
