/// `between` takes its positions in either order
#[behaviour]
fn either_order() {
    use editor::Selection;
    returns!(Selection::between(4, 9).start(), 4);
    returns!(Selection::between(4, 9).length(), 5);
    returns!(Selection::between(9, 4).start(), 4);
    returns!(Selection::between(9, 4).length(), 5);
    returns!(Selection::between(3, 0).length(), 3);
    returns!(Selection::between(7, 7).length(), 0);
}

/// A `Selection` literal outside `editor` does not compile
#[rejected(E0451)]
fn literal() {
    let _ = editor::Selection { start: 9, end: 4 };
}

/// Changing `start` from outside does not compile
#[rejected(E0616)]
fn writes_start() {
    let _ = |mut one: editor::Selection| one.start = 20;
}

/// Changing `end` from outside does not compile
#[rejected(E0616)]
fn writes_end() {
    let _ = |mut one: editor::Selection| one.end = 0;
}
