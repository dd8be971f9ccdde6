fn announce(stage: &str) {
    println!("Running in {stage}");
}

fn main() {
    announce("staging");
}
