use std::marker::PhantomData;

struct Id<T> {
    value: u32,
    of: PhantomData<T>,
}

struct Team;

fn main() {
    let team: Id<Team> = Id { value: 7, of: PhantomData };
    println!("Opening team {}", team.value);
}
