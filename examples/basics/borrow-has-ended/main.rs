fn main() {
    let mut queue = vec![String::from("Ana")];

    let first = &queue[0];
    println!("{first} is next");

    queue.push(String::from("Bo"));
    println!("{} waiting", queue.len());
}
