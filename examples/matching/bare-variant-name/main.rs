#![allow(dead_code)]
// ---cut---
#[derive(Clone, Copy)]
enum Lift {
    Moving,
    Stopped,
}

fn doors(lift: Lift) -> &'static str {
    match lift {
        Lift::Moving => "Closed",
        Stopped => "Open",
        //~^ ERROR E0170
        //~| WARN unused_variables
        //~| WARN non_snake_case
    }
}

fn main() {
    println!("{}", doors(Lift::Stopped));
}
