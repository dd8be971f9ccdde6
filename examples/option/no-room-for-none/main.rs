fn hours_left(arrived: Option<i32>) -> i32 {
    17 - arrived? //~ ERROR E0277
}

fn main() {
    println!("{:?}", hours_left(Some(9)));
}
