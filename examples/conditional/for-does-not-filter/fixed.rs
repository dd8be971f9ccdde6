fn main() {
    let limits = [Some(10), None, Some(30)];

    for limit in limits {
        let Some(max) = limit else { continue };
        println!("Up to {max}");
    }
}
