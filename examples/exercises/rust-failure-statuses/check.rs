/// Each failure has its status
#[behaviour]
fn statuses() {
    returns!(status(Failure::NotFound), 404);
    returns!(status(Failure::Throttled), 429);
    returns!(status(Failure::Unavailable), 503);
}

/// Only a throttled or unavailable request is retried
#[behaviour]
fn retries() {
    returns!(should_retry(Failure::NotFound), false);
    returns!(should_retry(Failure::Throttled), true);
    returns!(should_retry(Failure::Unavailable), true);
}

/// Passing text to `should_retry` does not compile
#[rejected(E0308)]
fn text() {
    should_retry("throtled");
}

/// A new variant stops `should_retry` from compiling
#[new_variant(Failure, Forbidden, should_retry)]
fn new_failure() {}
