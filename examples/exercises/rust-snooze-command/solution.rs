use std::num::ParseIntError;

#[derive(Debug, PartialEq)]
enum BadCommand {
    NoTime,
    NotANumber(ParseIntError),
}

fn minutes(words: &[&str]) -> Result<u32, BadCommand> {
    let word = words.get(1).ok_or(BadCommand::NoTime)?;
    let minutes = word
        .parse::<u32>()
        .map_err(BadCommand::NotANumber)?;
    Ok(minutes)
}
