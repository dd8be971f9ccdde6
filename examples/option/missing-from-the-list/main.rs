fn main() {
    let list = ["Asha", "Bruno", "Chen"];

    let index = list.into_iter().position(|n| n == "Dara");
    //  ^?

    println!("You are number {}", index + 1); //~ ERROR E0369
}
