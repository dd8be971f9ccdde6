struct Player {
    volume: u32,
}

impl Player {
    fn new() -> Self {
        Self { volume: 80 }
    }
}

impl Default for Player {
    fn default() -> Self {
        Self::new()
    }
}

fn main() {
    let first = Player::new();
    let second = Player::default();
    println!("{} {}", first.volume, second.volume);
}
