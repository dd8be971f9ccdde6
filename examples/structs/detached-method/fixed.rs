struct Resampler {
    factor: u32,
}

impl Resampler {
    fn apply(&self, rate: u32) -> u32 {
        rate * self.factor
    }
}

fn main() {
    let resampler = Resampler { factor: 2 };
    let rates: Vec<u32> = [22, 24]
        .into_iter()
        .map(|rate| resampler.apply(rate))
        .collect();
    println!("{rates:?}");
}
