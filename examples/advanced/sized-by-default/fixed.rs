use std::fmt::Display;

fn show_any<T: Display + ?Sized>(value: &T) {
    println!("= {value}");
}

fn main() {
    show_any(&8080);
    show_any("staging");
}
