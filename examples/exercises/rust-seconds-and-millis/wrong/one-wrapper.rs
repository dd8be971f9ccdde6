// fails: A bare number
type Seconds = u64;
struct Millis(u64);

fn deadline(now: Millis, timeout: Seconds) -> Millis {
    Millis(now.0 + timeout * 1000)
}
