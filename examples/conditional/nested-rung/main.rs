fn deploy(tag: Option<&str>, on_main: bool) {
    if let Some(tag) = tag {
        if tag.starts_with('v') {
            println!("Release {tag}");
        }
    } else if on_main {
        println!("Update staging");
    }
}

fn main() {
    deploy(Some("v2"), true);
    deploy(Some("nightly"), true);
}
