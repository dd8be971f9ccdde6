enum Mode {
    Off,
    Heat,
    Cool,
}

fn main() {
    let received: u8 = 99;
    let mode = match received {
        0 => Mode::Off,
        1 => Mode::Heat,
        2 => Mode::Cool,
        other => {
            println!("Unknown mode {other}");
            return;
        }
    };

    match mode {
        Mode::Off => println!("Off"),
        Mode::Heat => println!("Heating"),
        Mode::Cool => println!("Cooling"),
    }
}
