struct Bin {
    aisle: u32,
    shelf: u32,
}

fn main() {
    let kettles = Bin { aisle: 4, shelf: 1 };

    let toasters = Bin { aisle: 4, shelf: 2 };

    println!("{} {}", kettles.aisle, toasters.shelf);
}
