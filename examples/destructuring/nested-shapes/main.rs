struct Stop {
    town: String,
    floor: u8,
}
// ---cut---
enum Delivery {
    Collect,
    Door(Stop),
    Locker { slot: (char, u8) },
}

fn plan(delivery: &Delivery) -> String {
    match delivery {
        Delivery::Collect => "Hold at the depot".into(),
        Delivery::Door(Stop { town, floor: 0 }) => {
            format!("{town}, street door")
        }
        Delivery::Door(Stop { town, floor }) => {
            format!("{town}, floor {floor}")
        }
        Delivery::Locker { slot: (row, door) } => {
            format!("Locker {row}{door}")
        }
    }
}
// ---cut-after---
fn main() {
    let low = Stop { town: "Ely".into(), floor: 0 };
    let high = Stop { town: "March".into(), floor: 6 };
    for delivery in [
        Delivery::Collect,
        Delivery::Door(low),
        Delivery::Door(high),
        Delivery::Locker { slot: ('C', 7) },
    ] {
        println!("{}", plan(&delivery));
    }
}
