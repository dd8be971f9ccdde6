#[derive(Debug)]
enum Handover {
    Collect,
    Post,
}

fn main() {
    let first = Handover::Collect;
    let second = Handover::Both; //~ ERROR E0599
    println!("{first:?} {second:?}");
}
