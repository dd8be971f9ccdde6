struct Reading {
    room: String,
    celsius: i8,
}

fn alarm(reading: &Reading) -> String {
    match reading {
        Reading { room, celsius: cold @ ..=4 } => {
            format!("Frost risk in {room}: {cold}")
        }
        _ => "No alarm".into(),
    }
}

fn main() {
    for (room, celsius) in [("shed", -2), ("hall", 18)] {
        let room = room.into();
        println!("{}", alarm(&Reading { room, celsius }));
    }
}
