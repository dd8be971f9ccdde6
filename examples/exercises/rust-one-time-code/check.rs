fn waiting(code: &str) -> Login {
    Login { code: Some(code.into()) }
}

/// Only the code that was sent is accepted
#[behaviour]
fn compares() {
    for (code, typed, accepted) in [
        ("4071", "4071", true),
        ("0098", "0098", true),
        ("4071", "4072", false),
        ("4071", "407", false),
        ("4071", "", false),
    ] {
        equal!(
            "With {code:?} waiting, `verify({typed:?})`",
            waiting(code).verify(typed),
            accepted
        );
    }
}

/// A right try uses the code up
#[behaviour]
fn right_try() {
    let mut login = waiting("4071");
    login.verify("4071");
    equal!(
        "After a right try, `code`",
        login.code,
        None::<String>
    );
    equal!(
        "The answer to a second try",
        login.verify("4071"),
        false
    );
}

/// A wrong try uses it up too
#[behaviour]
fn wrong_try() {
    let mut login = waiting("4071");
    login.verify("1111");
    equal!(
        "After a wrong try, `code`",
        login.code,
        None::<String>
    );
    equal!(
        "The answer to a second try",
        login.verify("4071"),
        false
    );
}

/// With no code waiting, nothing is accepted
#[behaviour]
fn nothing_waiting() {
    returns!(Login { code: None }.verify("4071"), false);
    returns!(Login { code: None }.verify(""), false);
}

/// `verify` keeps its signature
#[compiles]
fn signature() {
    let _: fn(&mut Login, &str) -> bool = Login::verify;
}
