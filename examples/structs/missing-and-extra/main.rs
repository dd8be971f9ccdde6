struct Bin {
    aisle: u32,
    shelf: u32,
}

fn main() {
    let kettles = Bin { aisle: 4 }; //~ ERROR E0063

    let toasters = Bin { aisle: 4, shelf: 2, floor: 1 };
    //~^ ERROR E0560

    println!("{} {}", kettles.aisle, toasters.shelf);
}
