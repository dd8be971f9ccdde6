fn book(name: &str, sheet: &mut String, free: &mut u32) {
    sheet.push_str(name);
    *free -= 1;
  //^^^^^ the number that `free` refers to
}

fn main() {
    let mut sheet = String::from("Booked: ");
    let mut free = 8;

    book("Ana", &mut sheet, &mut free);
    println!("{sheet}, {free} free");
}
