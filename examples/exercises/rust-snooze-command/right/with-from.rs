use std::num::ParseIntError;

#[derive(Debug, PartialEq)]
enum BadCommand {
    NoTime,
    NotANumber(ParseIntError),
}

impl From<ParseIntError> for BadCommand {
    fn from(cause: ParseIntError) -> Self {
        Self::NotANumber(cause)
    }
}

fn minutes(words: &[&str]) -> Result<u32, BadCommand> {
    match words.get(1) {
        Some(word) => Ok(word.parse()?),
        None => Err(BadCommand::NoTime),
    }
}
