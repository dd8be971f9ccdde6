struct Desk {
    floor: u32,
}

fn send_parcel(desk: Option<&Desk>) -> Option<u32> {
    let floor = desk?.floor;
    //  ^?
    println!("Porter sent to floor {floor}");
    Some(floor)
}

fn main() {
    send_parcel(Some(&Desk { floor: 3 }));
    send_parcel(None);
}
