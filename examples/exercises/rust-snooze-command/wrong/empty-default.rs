// fails: A command with no
use std::num::ParseIntError;

#[derive(Debug, PartialEq)]
enum BadCommand {
    NoTime,
    NotANumber(ParseIntError),
}

fn minutes(words: &[&str]) -> Result<u32, BadCommand> {
    let word = words.get(1).unwrap_or(&"");
    word.parse().map_err(BadCommand::NotANumber)
}
