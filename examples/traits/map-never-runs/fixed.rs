fn main() {
    let hosts = ["north", "south"];

    for host in hosts {
        println!("Ping {host}");
    }
    println!("Done");
}
