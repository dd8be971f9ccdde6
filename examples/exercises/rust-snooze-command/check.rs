/// The second word comes back as a number
#[behaviour]
fn parses() {
    returns!(minutes(&["/snooze", "15"]), Ok(15));
    returns!(minutes(&["/snooze", "0"]), Ok(0));
    returns!(minutes(&["/snooze", "90", "please"]), Ok(90));
}

/// A command with no second word gives `NoTime`
#[behaviour]
fn no_time() {
    returns!(
        minutes(&["/snooze"]),
        Err(BadCommand::NoTime)
    );
    returns!(minutes(&[]), Err(BadCommand::NoTime));
}

/// A word that does not parse gives `NotANumber`, with the error from `parse`
#[behaviour]
fn not_a_number() {
    for word in ["soon", "-5", "", "99999999999"] {
        let cause = word.parse::<u32>().unwrap_err();
        equal!(
            "The answer for the word {word:?}",
            minutes(&["/snooze", word]),
            Err(BadCommand::NotANumber(cause))
        );
    }
}

/// `minutes` keeps its signature, and `BadCommand` its two variants
#[compiles]
fn signature() {
    let _: fn(&[&str]) -> Result<u32, BadCommand> = minutes;
    let _ = |error: BadCommand| match error {
        BadCommand::NoTime | BadCommand::NotANumber(_) => {}
    };
}
