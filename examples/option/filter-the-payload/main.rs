fn badge(team: Option<&str>) -> String {
    team.map(|name| name.trim())
        .filter(|name| !name.is_empty())
        //             ^^^^^^^^^^^^^^^^ keep it only if this holds
        .map(|name| name.to_uppercase())
        .unwrap_or("VISITOR".into())
}

fn main() {
    println!("{}", badge(Some(" Design ")));
    println!("{}", badge(Some("   ")));
}
