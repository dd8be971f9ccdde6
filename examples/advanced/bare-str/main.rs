fn announce(stage: str) {
    //~^ ERROR E0277
    println!("Running in {}", &stage);
}

fn main() {}
