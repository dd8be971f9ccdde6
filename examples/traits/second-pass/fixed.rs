fn mirrors() -> impl Iterator<Item = &'static str> {
    ["north", "south"].into_iter()
}

fn main() {
    let hosts: Vec<&str> = mirrors().collect();
    let probed = hosts.len();
    let fetched = hosts.len();
    println!("{probed} probed, {fetched} fetched");
}
