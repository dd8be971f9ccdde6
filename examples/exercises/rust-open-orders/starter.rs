enum Order {
    Packing,
    OnTheWay(u32),
    Delivered,
}

fn days_left(order: &Order) -> u32 {
    match order {
        Order::Packing => 5,
        Order::OnTheWay(days) => *days,
        Order::Delivered => unreachable!(),
    }
}

fn banner(order: &Order) -> String {
    match order {
        Order::Delivered => "Delivered".into(),
        open => format!("Days to go: {}", days_left(open)),
    }
}
