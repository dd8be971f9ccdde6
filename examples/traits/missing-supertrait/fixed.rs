use std::fmt::{self, Display, Formatter};

trait Shareable: Display {
    fn path(&self) -> String;
}

struct Trailer;

impl Display for Trailer {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        write!(f, "Trailer")
    }
}

impl Shareable for Trailer {
    fn path(&self) -> String {
        String::from("/trailer")
    }
}

fn main() {
    let item: &dyn Shareable = &Trailer;
    println!("{item} at {}", item.path());
}
