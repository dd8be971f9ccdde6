enum LockReason {}

fn label(reason: &LockReason) -> String {
    match *reason {}
}

fn main() {
    let menu: Vec<LockReason> = Vec::new();
    let labels: Vec<String> =
        menu.iter().map(label).collect();
    println!("{} reasons to choose from", labels.len());
}
