use std::fmt::Display;

trait Shareable: Display {
    fn path(&self) -> String;
}

struct Trailer;

impl Shareable for Trailer {
    //~^ ERROR E0277
    fn path(&self) -> String {
        String::from("/trailer")
    }
}

fn main() {
    let item: &dyn Shareable = &Trailer;
    println!("{item} at {}", item.path());
}
