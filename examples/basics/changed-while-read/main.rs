fn main() {
    let mut queue = vec!["Ana", "Bo", "Cy"];

    for name in &queue {
        println!("Serving {name}");
        queue.remove(0); //~ ERROR E0502
    }
    println!("{} waiting", queue.len());
}
