struct Retry {
    attempts: u32,
    delay: u32,
}

fn main() {
    let usual = Retry { attempts: 3, delay: 60 };
    let patient = Retry { attempts: 10, ..usual };
    //                                  ^^^^^^^ fills only what is left

    println!("{} x {}s", patient.attempts, patient.delay);
}
