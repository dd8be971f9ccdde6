enum Route {
    Health,
    Photo { id: u32 },
    Export,
}
// ---cut---
fn page(route: &Route) -> String {
    match route {
        Route::Health => "Up".into(),
        Route::Photo { id } => format!("Café, photo {id}"),
        Route::Export => "Exported".into(),
    }
}

fn main() {
    let photo = Route::Photo { id: 7 };
    for route in [Route::Health, photo, Route::Export] {
        println!("{}", page(&route));
    }
}
