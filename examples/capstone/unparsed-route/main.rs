enum Route {
    Health,
    Export, //~ WARN dead_code
}

fn parse(path: &str) -> Option<Route> {
    match path {
        "/health" => Some(Route::Health),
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
