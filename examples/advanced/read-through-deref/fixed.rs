#![allow(unused_mut)]
use std::ops::Deref;
// ---cut---
struct Itinerary(Vec<String>);

fn direct(from: &str, to: &str) -> Itinerary {
    Itinerary(vec![from.to_string(), to.to_string()])
}

impl Deref for Itinerary {
    type Target = Vec<String>;

    fn deref(&self) -> &Vec<String> {
        &self.0
    }
}

fn main() {
    let trip = direct("LIS", "OSL");
    println!("{} {}", trip.len(), trip.join(" to "));

    let mut stops = trip.to_vec();
    stops.pop();
    println!("{} {}", stops.len(), trip.len());
}
