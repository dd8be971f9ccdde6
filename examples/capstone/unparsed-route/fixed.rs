enum Route {
    Health,
    Export,
}

fn parse(path: &str) -> Option<Route> {
    match path {
        "/health" => Some(Route::Health),
        "/export" => Some(Route::Export),
        _ => None,
    }
}

fn main() {
    match parse("/export") {
        Some(Route::Health) => println!("Up"),
        Some(Route::Export) => println!("Exported"),
        None => println!("No such page"),
    }
}
