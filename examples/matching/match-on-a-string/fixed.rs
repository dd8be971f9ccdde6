fn may_retry(typed: &str) -> bool {
    let method = typed.to_uppercase();
    match method.as_str() {
        "GET" => true,
        _ => false,
    }
}

fn main() {
    println!("{}", may_retry("get"));
}
