fn at_most(max: u32) -> impl Fn(u32) -> u32 {
    |n| n.min(max) //~ ERROR E0373
}

fn main() {
    println!("{}", at_most(8)(11));
}
