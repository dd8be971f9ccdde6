struct Edit<T> {
    before: T,
    after: T,
}

fn changed<T>(edit: &Edit<T>) -> bool {
    edit.before != edit.after //~ ERROR E0369
}

fn main() {
    let edit = Edit { before: ["Mei"], after: ["Mei"] };
    println!("{}", changed(&edit));
}
