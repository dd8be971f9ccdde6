type Seconds = u64;
type Millis = u64;

fn deadline(now: Millis, timeout: Seconds) -> Millis {
    now + timeout
}
