// fails: Of two broken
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
        (Number(n), Blank) | (Blank, Number(n)) => {
            Number(n)
        }
        (Blank, Blank) => Blank,
        (_, Broken(why)) => Broken(why),
        (Broken(why), _) => Broken(why),
    }
}
