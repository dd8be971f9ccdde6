// fails: A word that
use std::num::ParseIntError;

#[derive(Debug, PartialEq)]
enum BadCommand {
    NoTime,
    NotANumber(ParseIntError),
}

fn minutes(words: &[&str]) -> Result<u32, BadCommand> {
    words
        .get(1)
        .and_then(|word| word.parse().ok())
        .ok_or(BadCommand::NoTime)
}
