#![allow(dead_code)]
use std::marker::PhantomData;
// ---cut---
struct User {
    name: String,
}

struct Team {
    name: String,
    members: u32,
}

struct Id<T> {
    value: u32,
    of: PhantomData<T>,
}

fn suspend(user: &Id<User>) {
    println!("Suspended user {}", user.value);
}

fn main() {
    let design: Id<Team> = Id { value: 7, of: PhantomData };
    suspend(&design); //~ ERROR E0308
}
