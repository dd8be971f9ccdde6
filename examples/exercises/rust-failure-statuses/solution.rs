#[derive(Clone, Copy)]
enum Failure {
    NotFound = 404,
    Throttled = 429,
    Unavailable = 503,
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
