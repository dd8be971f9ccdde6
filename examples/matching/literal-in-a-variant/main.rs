enum Reply {
    Status(u16),
    Timeout,
}

fn describe(reply: &Reply) -> String {
    match reply {
        Reply::Timeout => "No answer".into(),
        Reply::Status(200) => "Delivered".into(),
        Reply::Status(410) => "Endpoint removed".into(),
        Reply::Status(code) => {
            format!("Failed with {code}")
        }
    }
}

fn main() {
    println!("{}", describe(&Reply::Status(410)));
    println!("{}", describe(&Reply::Status(500)));
    println!("{}", describe(&Reply::Timeout));
}
