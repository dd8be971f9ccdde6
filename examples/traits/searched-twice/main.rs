fn main() {
    let mut hosts = ["north", "south"].into_iter();
    //  ^^^ a sign that searching changes it

    let first = hosts.any(|host| host == "north");
    let again = hosts.any(|host| host == "north");
    println!("{first} {again}");
}
