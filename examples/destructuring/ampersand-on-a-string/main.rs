fn main() {
    let basket = vec![(String::from("Jam"), 12)];

    for &(name, count) in &basket {
        //~^ ERROR E0507
        println!("{count} x {name}");
    }
}
