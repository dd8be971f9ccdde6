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

fn main() {
    let seconds: u32 = 1800;
    println!("{} min", seconds.minutes()); //~ ERROR E0599
}
