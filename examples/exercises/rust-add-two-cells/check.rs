/// Two numbers give their sum
#[behaviour]
fn numbers() {
    returns!(
        add(Cell::Number(2), Cell::Number(5)),
        Cell::Number(7)
    );
    returns!(
        add(Cell::Number(3), Cell::Number(-3)),
        Cell::Number(0)
    );
}

/// A blank leaves a number, or another blank, as it is
#[behaviour]
fn blanks() {
    returns!(
        add(Cell::Number(4), Cell::Blank),
        Cell::Number(4)
    );
    returns!(
        add(Cell::Blank, Cell::Number(-9)),
        Cell::Number(-9)
    );
    returns!(
        add(Cell::Blank, Cell::Number(0)),
        Cell::Number(0)
    );
    returns!(add(Cell::Blank, Cell::Blank), Cell::Blank);
}

/// A broken cell on either side is the answer
#[behaviour]
fn one_broken() {
    returns!(
        add(Cell::Broken("cycle"), Cell::Number(1)),
        Cell::Broken("cycle")
    );
    returns!(
        add(Cell::Number(1), Cell::Broken("typo")),
        Cell::Broken("typo")
    );
    returns!(
        add(Cell::Broken("typo"), Cell::Blank),
        Cell::Broken("typo")
    );
    returns!(
        add(Cell::Blank, Cell::Broken("cycle")),
        Cell::Broken("cycle")
    );
}

/// Of two broken cells, the left one wins
#[behaviour]
fn both_broken() {
    returns!(
        add(Cell::Broken("cycle"), Cell::Broken("typo")),
        Cell::Broken("cycle")
    );
    returns!(
        add(Cell::Broken("typo"), Cell::Broken("cycle")),
        Cell::Broken("typo")
    );
}

/// A new kind of cell stops `add` compiling
#[new_variant(Cell, Ticked, add)]
fn grows() {}
