fn main() {
    let port = "8080".parse::<u16>();
    match port {
        Ok(port) => println!("port {port}"),
        Err(why) => println!("bad port: {why}"),
    }

    let name = "staging".parse::<String>();
    //  ^?
    match name {
        Ok(name) => println!("name {name}"),
    }
}
