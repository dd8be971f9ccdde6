fn outcome(code: u16) -> &'static str {
    match code {
        200..=299 => "delivered",
        408 | 429 | 500..=599 => "retry",
        400..=499 => "refused",
        _ => "unexpected",
    }
}
