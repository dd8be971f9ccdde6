struct Stop {
    town: String,
    floor: u8,
}

fn advise(stop: &Stop) {
    if let Stop { town, floor: 0 } = stop {
        println!("{town}: ground floor");
    }
}

fn main() {
    advise(&Stop { town: "Ely".into(), floor: 0 });
    advise(&Stop { town: "March".into(), floor: 6 });
}
