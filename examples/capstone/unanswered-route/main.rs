enum Route {
    Health,
    Photo { id: u32 },
    Export,
}
// ---cut---
fn page(route: &Route) -> String {
    match route {
        //~^ ERROR E0004
        Route::Health => "Up".into(),
        Route::Photo { id } => format!("Café, photo {id}"),
    }
}
// ---cut-after---
fn main() {}
