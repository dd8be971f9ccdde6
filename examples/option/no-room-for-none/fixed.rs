fn hours_left(arrived: Option<i32>) -> Option<i32> {
    Some(17 - arrived?)
}

fn main() {
    println!("{:?}", hours_left(Some(9)));
}
