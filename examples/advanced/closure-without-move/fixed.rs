fn at_most(max: u32) -> impl Fn(u32) -> u32 {
    move |n| n.min(max)
}

fn main() {
    println!("{}", at_most(8)(11));
}
