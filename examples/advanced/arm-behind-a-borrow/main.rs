use std::convert::Infallible;

fn show(setting: &Result<String, Infallible>) {
    match setting {
        //~^ ERROR E0004
        Ok(name) => println!("name {name}"),
    }
}

fn main() {
    show(&"staging".parse());
}
