enum Command {
    Hold { celsius: f32 },
    Boost { minutes: u32 },
}

fn main() {
    let command = Command::Hold { celsius: 21.5 };
    //                     ^^^^ sets the tag and the data

    println!("Boost for {} minutes", command.minutes);
    //~^ ERROR E0609
}
