fn main() {
    let basket = vec![(String::from("Jam"), 12)];

    for (name, count) in &basket {
        println!("{count} x {name}");
    }
}
