#[derive(Debug, Clone, Copy, PartialEq)]
struct Seconds(u64);

#[derive(Debug, Clone, Copy, PartialEq)]
struct Millis(u64);

fn to_millis(seconds: Seconds) -> Millis {
    Millis(seconds.0 * 1000)
}

fn deadline(now: Millis, timeout: Seconds) -> Millis {
    let mut end = to_millis(timeout);
    end.0 += now.0;
    end
}
