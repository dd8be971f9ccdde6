#[derive(Debug, PartialEq)]
enum Cell {
    Blank,
    Number(i32),
    Broken(&'static str),
}

use Cell::{Blank, Broken, Number};

fn add(left: Cell, right: Cell) -> Cell {
    match (left, right) {
        (Number(a), Number(b)) => Number(a + b),
    }
}
