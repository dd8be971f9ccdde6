#![allow(dead_code)]
// ---cut---
enum User {
    Admin { name: String },
    Guest { name: String },
}

fn reset_settings(user: &User) {
    let User::Admin { name } = user else {
        println!("Admins only");
        return;
    };
    println!("Settings reset by {name}");
}

fn main() {
    reset_settings(&User::Guest { name: "Noor".into() });
}
