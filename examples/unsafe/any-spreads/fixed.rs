use std::any::Any;

fn format(amount: f64) -> String {
    format!("{amount:.2}")
}

fn main() {
    let total: &dyn Any = &"19.50";

    match total.downcast_ref::<f64>() {
        Some(&amount) => println!("{}", format(amount)),
        None => println!("The total is not a number"),
    }
}
