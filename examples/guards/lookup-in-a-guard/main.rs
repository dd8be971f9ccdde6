fn rate(currency: &str) -> Option<u32> {
    if currency == "CHF" { Some(90) } else { None }
}
// ---cut---
enum Receipt {
    Home(u32),
    Abroad(u32, String),
}

fn refund(receipt: &Receipt) -> String {
    match receipt {
        Receipt::Home(pence) => format!("{pence}p"),
        Receipt::Abroad(units, currency)
            if let Some(pence) = rate(currency) =>
        {
            format!("{}p", units * pence)
        }
        Receipt::Abroad(_, currency) => {
            format!("No rate for {currency}")
        }
    }
}
// ---cut-after---
fn main() {
    println!("{}", refund(&Receipt::Home(450)));
    for currency in ["CHF", "ISK"] {
        let receipt = Receipt::Abroad(20, currency.into());
        println!("{}", refund(&receipt));
    }
}
