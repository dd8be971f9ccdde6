fn file(name: &str, megabytes: u32) -> Part {
    Part::File { name: name.into(), megabytes }
}

/// A file over the limit gets a warning
#[behaviour]
fn over() {
    equal!(
        "The warning for `slides.pdf`, of 26 MB, with a limit of 25",
        warning(file("slides.pdf", 26), Some(25)),
        Some(String::from("slides.pdf is over 25 MB"))
    );
    equal!(
        "The warning for `logo.png`, of 3 MB, with a limit of 0",
        warning(file("logo.png", 3), Some(0)),
        Some(String::from("logo.png is over 0 MB"))
    );
}

/// A file at or under the limit gets none
#[behaviour]
fn within() {
    for size in [0, 24, 25] {
        equal!(
            "The warning for {size} MB with a limit of 25",
            warning(file("slides.pdf", size), Some(25)),
            None::<String>
        );
    }
}

/// With no limit, no file gets one
#[behaviour]
fn unlimited() {
    for size in [1, 900, u32::MAX] {
        equal!(
            "The warning for {size} MB with no limit",
            warning(file("film.mp4", size), None),
            None::<String>
        );
    }
}

/// Text never gets one
#[behaviour]
fn text() {
    returns!(
        warning(Part::Text("Hello".into()), Some(0)),
        None::<String>
    );
    returns!(
        warning(Part::Text("Hello".into()), None),
        None::<String>
    );
}
