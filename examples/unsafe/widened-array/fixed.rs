enum Entry {
    Amount(f64),
    Text(String),
}

fn add_footer(row: &mut Vec<Entry>) {
    row.push(Entry::Text("Thank you".into()));
}

fn main() {
    let amounts: Vec<f64> = vec![19.5];
    let mut row: Vec<Entry> =
        amounts.iter().map(|&n| Entry::Amount(n)).collect();
    add_footer(&mut row);

    for entry in &row {
        match entry {
            Entry::Amount(n) => println!("{n:.2}"),
            Entry::Text(text) => println!("{text}"),
        }
    }
}
