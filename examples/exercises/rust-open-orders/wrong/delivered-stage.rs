// fails: `Stage` and `Order`
enum Stage {
    Packing,
    OnTheWay(u32),
    Delivered,
}

enum Order {
    Open(Stage),
    Delivered,
}

fn days_left(stage: &Stage) -> u32 {
    match stage {
        Stage::Packing => 5,
        Stage::OnTheWay(days) => *days,
        Stage::Delivered => unreachable!(),
    }
}

fn banner(order: &Order) -> String {
    match order {
        Order::Delivered => "Delivered".into(),
        Order::Open(stage) => {
            format!("Days to go: {}", days_left(stage))
        }
    }
}
