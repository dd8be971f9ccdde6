enum Stage {
    Packing,
    OnTheWay(u32),
}

enum Order {
    Open(Stage),
    Delivered,
}

fn days_left(stage: &Stage) -> u32 {
    match *stage {
        Stage::OnTheWay(days) => days,
        Stage::Packing => 5,
    }
}

fn banner(order: &Order) -> String {
    let days = match order {
        Order::Open(stage) => days_left(stage),
        Order::Delivered => {
            return String::from("Delivered");
        }
    };
    format!("Days to go: {days}")
}
