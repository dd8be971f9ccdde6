fn main() {
    let team = Some(String::from("Design"));

    let width = team.as_ref().map(|name| name.len());
    let loud = team.map(|name| name.to_uppercase());

    println!("{width:?} {loud:?}");
}
