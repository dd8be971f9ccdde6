const LIST: [&str; 3] = ["Asha", "Bruno", "Chen"];

fn place(name: &str) -> Option<usize> {
    match LIST.into_iter().position(|n| n == name) {
        Some(index) => Some(index + 1),
        //   ^?
        None => None,
    }
}

fn main() {
    for name in ["Bruno", "Dara"] {
        match place(name) {
            Some(n) => println!("{name} is number {n}"),
            None => println!("{name} is not waiting"),
        }
    }
}
