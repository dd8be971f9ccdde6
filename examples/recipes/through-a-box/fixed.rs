enum Rule {
    Member,
    Not(Box<Rule>),
}

fn is_double_negative(rule: &Rule) -> bool {
    let Rule::Not(inner) = rule else { return false };
    matches!(**inner, Rule::Not(_))
}

fn main() {
    let guest = Rule::Not(Box::new(Rule::Member));
    println!("{}", is_double_negative(&guest));
}
