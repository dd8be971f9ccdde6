enum Reply {
    Text(String),
    Timeout,
}

fn describe(reply: &Reply) -> &'static str {
    match reply {
        Reply::Text(body) => match body.as_str() {
            "ok" => "Delivered",
            "queued" => "Waiting",
            _ => "Not understood",
        },
        Reply::Timeout => "No answer",
    }
}

fn main() {
    println!("{}", describe(&Reply::Text("ok".into())));
    println!("{}", describe(&Reply::Timeout));
}
