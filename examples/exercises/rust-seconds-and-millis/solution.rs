struct Seconds(u64);
struct Millis(u64);

fn deadline(now: Millis, timeout: Seconds) -> Millis {
    Millis(now.0 + timeout.0 * 1000)
}
