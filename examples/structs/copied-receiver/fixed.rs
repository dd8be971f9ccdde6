#[derive(Clone, Copy)]
struct Volume {
    level: u32,
}

impl Volume {
    fn raise(&mut self) {
        self.level += 1;
        println!("{}", self.level);
    }
}

fn main() {
    let mut volume = Volume { level: 5 };
    volume.raise();
    volume.raise();
}
