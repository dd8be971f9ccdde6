enum Refusal {
    SoldOut,
    TooFew { free: u32 },
}

fn reserve(free: u32, wanted: u32) -> Result<u32, Refusal> {
    if free == 0 {
        Err(Refusal::SoldOut)
    } else if wanted > free {
        Err(Refusal::TooFew { free })
    } else {
        Ok(free - wanted)
    }
}

fn reply(result: &Result<u32, Refusal>) -> String {
    match result {
        Ok(left) => format!("Booked, {left} left"),
        Err(Refusal::SoldOut) => "Try tomorrow?".into(),
        Err(Refusal::TooFew { free }) => {
            format!("Would {free} seats do?")
        }
    }
}
// ---cut-after---

fn main() {
    for free in [8, 3, 0] {
        println!("{}", reply(&reserve(free, 5)));
    }
}
