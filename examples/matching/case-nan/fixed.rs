fn rate(delivered: f64, sent: f64) -> String {
    let share = delivered / sent;
    if share.is_nan() {
        return "Nothing sent yet".into();
    }
    format!("{}% delivered", share * 100.0)
}

fn main() {
    println!("{}", rate(0.0, 0.0));
}
