enum Failure {
    NotFound,
    Throttled,
    Unavailable,
}

impl Failure {
    fn facts(self) -> (u16, bool) {
        match self {
            Self::NotFound => (404, false),
            Self::Throttled => (429, true),
            Self::Unavailable => (503, true),
        }
    }
}

fn status(failure: Failure) -> u16 {
    failure.facts().0
}

fn should_retry(failure: Failure) -> bool {
    failure.facts().1
}
