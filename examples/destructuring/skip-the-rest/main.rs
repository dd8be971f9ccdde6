#![allow(dead_code)]
// ---cut---
struct Release {
    name: String,
    version: (u32, u32, u32),
    bytes: u32,
}

fn announce(release: &Release, _: bool) {
    let Release { name, version, .. } = release;
    let (major, ..) = version;
    let (.., patch) = version;
    println!("{name}: major {major}, patch {patch}");
}

fn main() {
    let name = "pkg".into();
    let version = (4, 2, 9);
    announce(&Release { name, version, bytes: 512 }, false);
}
