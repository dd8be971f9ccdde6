struct Order {
    note: String,
    items: Vec<u32>,
}

fn send_to_packer(note: String) {
    println!("Packer: {note}");
}

fn main() {
    let note = "Fragile".into();
    let order = Order { note, items: vec![104, 221] };

    let Order { note, ref items } = order;
    //                ^^^^^^^^^ borrowed, while `note` moves
    send_to_packer(note);
    println!("{} items", items.len());

    println!("Saving {:?}", order.items);
}
