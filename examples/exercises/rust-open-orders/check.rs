/// `days_left` answers for each stage
#[behaviour]
fn days() {
    returns!(days_left(&Stage::Packing), 5);
    returns!(days_left(&Stage::OnTheWay(2)), 2);
    returns!(days_left(&Stage::OnTheWay(0)), 0);
}

/// `banner` describes open and delivered orders
#[behaviour]
fn banners() {
    returns!(
        banner(&Order::Open(Stage::Packing)),
        "Days to go: 5"
    );
    returns!(
        banner(&Order::Open(Stage::OnTheWay(3))),
        "Days to go: 3"
    );
    returns!(
        banner(&Order::Open(Stage::OnTheWay(0))),
        "Days to go: 0"
    );
    returns!(banner(&Order::Delivered), "Delivered");
}

/// `Stage` and `Order` have only the variants that the task lists
#[compiles]
fn variants() {
    fn every(order: Order) {
        match order {
            Order::Open(Stage::Packing) => {}
            Order::Open(Stage::OnTheWay(_)) => {}
            Order::Delivered => {}
        }
    }
}

/// Passing a delivered order to `days_left` does not compile
#[rejected]
fn delivered() {
    days_left(&Order::Delivered);
}
