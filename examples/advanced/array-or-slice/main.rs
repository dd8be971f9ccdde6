fn main() {
    let ports: [u16; 3] = [80, 443, 8080];

    let array: &[u16; 3] = &ports;
    let slice: &[u16] = &ports;

    let sizes = [size_of_val(&array), size_of_val(&slice)];
    println!("{sizes:?}");
}
