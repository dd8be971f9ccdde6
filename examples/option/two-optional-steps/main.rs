struct Desk {
    phone: Option<u32>,
}

fn show(desk: Option<&Desk>) {
    let nested = desk.map(|d| d.phone);
    //  ^?
    let phone = desk.and_then(|d| d.phone);
    //  ^?
    println!("{phone:?} from {nested:?}");
}

fn main() {
    show(Some(&Desk { phone: Some(204) }));
    show(Some(&Desk { phone: None }));
    show(None);
}
