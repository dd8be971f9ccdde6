struct Guest {
    name: String,
}

struct Admin {
    name: String,
}

fn main() {
    let guest = Guest { name: String::from("Imran") };
    let admin: Admin = Admin { name: guest.name };
    println!("{}", admin.name);
}
