/// A plan with no limit always has room
#[behaviour]
fn unlimited() {
    returns!(may_add(&Plan { limit: None }, 0), true);
    returns!(may_add(&Plan { limit: None }, 5000), true);
    returns!(
        may_add(&Plan { limit: None }, u32::MAX),
        true
    );
}

/// A plan has room until its limit is reached
#[behaviour]
fn limited() {
    returns!(may_add(&Plan { limit: Some(3) }, 2), true);
    returns!(may_add(&Plan { limit: Some(3) }, 3), false);
    returns!(may_add(&Plan { limit: Some(3) }, 4), false);
    returns!(may_add(&Plan { limit: Some(50) }, 4), true);
    returns!(
        may_add(&Plan { limit: Some(u32::MAX) }, 4),
        true
    );
}

/// A limit of 0 allows no projects
#[behaviour]
fn frozen() {
    returns!(may_add(&Plan { limit: Some(0) }, 0), false);
}

/// A plan with a limit of `-1` does not compile
#[rejected]
fn sentinel() {
    Plan { limit: -1 };
}

/// A plan with a limit of `Some(-1)` does not compile
#[rejected]
fn negative() {
    Plan { limit: Some(-1) };
}
