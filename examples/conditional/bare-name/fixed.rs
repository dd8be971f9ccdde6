fn main() {
    let reviewer: Option<&str> = None;

    if let Some(name) = reviewer {
        println!("Assigned to {name:?}");
    } else {
        println!("Unassigned");
    }
}
