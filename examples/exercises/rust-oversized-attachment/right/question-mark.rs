enum Part {
    Text(String),
    File { name: String, megabytes: u32 },
}

fn warning(
    part: Part,
    limit: Option<u32>,
) -> Option<String> {
    let most = limit?;

    match part {
        Part::Text(_) => None,
        Part::File { name, megabytes } => {
            if megabytes <= most {
                return None;
            }
            Some(format!("{name} is over {most} MB"))
        }
    }
}
