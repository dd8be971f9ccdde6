mod audio {
    pub struct Gain {
        percent: u32,
    }

    pub fn play_advert() {
        let gain = Gain { percent: 400 };
        println!("Playing at {}%", gain.percent);
    }
}

use audio::play_advert;

fn main() {
    play_advert();
}
