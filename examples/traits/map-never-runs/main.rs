fn main() {
    let hosts = ["north", "south"];

    hosts.iter().map(|host| println!("Ping {host}"));
    //~^ WARN unused_must_use
    //~| WARN map_unit_fn
    println!("Done");
}
