#[derive(Debug)]
enum Handover {
    Collect,
    Post,
}

fn main() {
    let first = Handover::Collect;
    let second = Handover::Post;
    println!("{first:?} {second:?}");
}
