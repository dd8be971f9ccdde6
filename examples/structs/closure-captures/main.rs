fn main() {
    let jingle = 5;
    let padded = |seconds: u32| seconds + jingle;
    //                                    ^^^^^^ captured

    let mut total = 0;
    let mut append = |seconds| {
        total += padded(seconds);
    };

    append(90);
    append(300);
    println!("{total}s");
}
