#[derive(Debug, PartialEq)]
enum Cell {
    Blank,
    Number(i32),
    Broken(&'static str),
}

use Cell::{Blank, Broken, Number};

fn add(left: Cell, right: Cell) -> Cell {
    match left {
        Broken(_) => left,
        Blank => right,
        Number(a) => match right {
            Number(b) => Number(a + b),
            Blank => left,
            Broken(_) => right,
        },
    }
}
