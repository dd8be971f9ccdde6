mod timing {
    pub trait Minutes {
        fn minutes(self) -> u32;
    }

    impl Minutes for u32 {
        fn minutes(self) -> u32 {
            self / 60
        }
    }
}

use timing::Minutes;

fn main() {
    let seconds: u32 = 1800;
    println!("{} min", seconds.minutes());
}
