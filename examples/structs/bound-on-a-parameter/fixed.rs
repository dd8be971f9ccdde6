struct Edit<T> {
    before: T,
    after: T,
}

fn changed<T: PartialEq>(edit: &Edit<T>) -> bool {
    edit.before != edit.after
}

fn main() {
    let edit = Edit { before: ["Mei"], after: ["Mei"] };
    println!("{}", changed(&edit));
}
