fn status(failure: &str) -> u16 {
    if failure == "not found" {
        return 404;
    }
    if failure == "throttled" {
        return 429;
    }
    503
}

fn should_retry(failure: &str) -> bool {
    if failure == "throtled" {
        return true;
    }
    failure == "unavailable"
}
