fn includes(file: &str) -> Vec<&str> {
    match file {
        "app.conf" => vec!["log.conf", "db.conf"],
        "db.conf" => vec!["pool.conf"],
        _ => vec![],
    }
}
// ---cut---
fn main() {
    let mut pending = vec!["app.conf"];

    for file in &pending {
        println!("Reading {file}");
        pending.extend(includes(file)); //~ ERROR E0502
    }
}
