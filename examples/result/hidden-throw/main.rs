fn reserve(free: u32, wanted: u32) -> Result<u32, String> {
    if wanted > free {
        return Err("sold out".into());
        //     ^^^^^^^^^^^^^^^^^^^^^^ returned, like any other value
    }
    Ok(free - wanted)
}

fn main() {
    let left: u32 = reserve(3, 5); //~ ERROR E0308
    println!("{left} seats left");
}
