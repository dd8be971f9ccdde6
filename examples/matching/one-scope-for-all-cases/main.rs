#![allow(dead_code)]
// ---cut---
enum Call {
    Up(i32),
    Down(i32),
}

fn travel(floor: i32, call: &Call) -> String {
    match call {
        Call::Up(floors) => {
            let target = floor + floors;
            format!("Going up to {target}")
        }
        Call::Down(floors) => {
            let target = floor - floors;
            format!("Going down to {target}")
        }
    }
}

fn main() {
    println!("{}", travel(5, &Call::Up(2)));
}
