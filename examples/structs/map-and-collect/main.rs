struct Clip {
    seconds: u32,
}
// ---cut---
fn main() {
    let clips =
        vec![Clip { seconds: 5 }, Clip { seconds: 90 }];

    let labels: Vec<String> = clips
        .iter()
        .filter(|clip| clip.seconds >= 10)
        .map(|clip| format!("{}s", clip.seconds))
        //    ^?
        .collect();

    let list = labels.join(", ");
    println!("{list}, of {} clips", clips.len());
}
