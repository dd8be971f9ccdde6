#![allow(dead_code)]
// ---cut---
enum User {
    Admin { name: String },
    Guest { name: String },
}

fn reset_settings(user: &User) {
    let User::Admin { name } = user else {
        //~^ ERROR E0308
        println!("Admins only");
    };
    println!("Settings reset by {name}");
}

fn main() {
    reset_settings(&User::Guest { name: "Noor".into() });
}
