fn is_row(letter: char) -> bool {
    letter >= 'a' && letter <= 'j'
}

fn main() {
    println!("{} {}", is_row('c'), is_row('z'));
}
