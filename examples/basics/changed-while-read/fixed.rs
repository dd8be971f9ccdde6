fn main() {
    let mut queue = vec!["Ana", "Bo", "Cy"];

    for name in &queue {
        println!("Serving {name}");
    }
    queue.clear();
    println!("{} waiting", queue.len());
}
