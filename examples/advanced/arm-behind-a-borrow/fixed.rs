use std::convert::Infallible;

fn show(setting: &Result<String, Infallible>) {
    match setting {
        Ok(name) => println!("name {name}"),
        Err(never) => match *never {},
    }
}

fn main() {
    show(&"staging".parse());
}
