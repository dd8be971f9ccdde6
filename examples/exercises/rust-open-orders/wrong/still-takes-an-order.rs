// fails: Passing a delivered
enum Stage {
    Packing,
    OnTheWay(u32),
}

enum Order {
    Open(Stage),
    Delivered,
}

fn days_left(order: &Order) -> u32 {
    match order {
        Order::Open(Stage::Packing) => 5,
        Order::Open(Stage::OnTheWay(days)) => *days,
        Order::Delivered => 0,
    }
}

fn banner(order: &Order) -> String {
    match order {
        Order::Delivered => "Delivered".into(),
        Order::Open(_) => {
            format!("Days to go: {}", days_left(order))
        }
    }
}
