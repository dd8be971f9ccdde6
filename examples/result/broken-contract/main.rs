fn on_call(rota: &[&str], week: usize) -> String {
    if rota.is_empty() {
        panic!("a rota needs at least one person"); //~ PANIC
    }
    rota[week % rota.len()].to_string()
}

fn main() {
    println!("{}", on_call(&["Asha", "Bruno"], 7));
    println!("{}", on_call(&[], 7));
}
