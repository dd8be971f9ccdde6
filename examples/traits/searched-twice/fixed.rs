fn main() {
    let hosts = ["north", "south"];

    let first = hosts.iter().any(|&host| host == "north");
    let again = hosts.iter().any(|&host| host == "north");
    println!("{first} {again}");
}
