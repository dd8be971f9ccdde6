fn share(balance: i32, people: i32) -> i32 {
    if people == 0 {
        return 0;
    }
    balance / people
}

fn main() {
    println!("{}", share(-7, 2));
    println!("{}", share(7, 0));
}
