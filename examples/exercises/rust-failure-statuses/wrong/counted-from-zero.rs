// fails: Each failure
enum Failure {
    NotFound,
    Throttled,
    Unavailable,
}

fn status(failure: Failure) -> u16 {
    failure as u16
}

fn should_retry(failure: Failure) -> bool {
    match failure {
        Failure::NotFound => false,
        Failure::Throttled => true,
        Failure::Unavailable => true,
    }
}
