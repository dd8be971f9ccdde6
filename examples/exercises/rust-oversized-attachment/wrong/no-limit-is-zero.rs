// fails: With no limit
enum Part {
    Text(String),
    File { name: String, megabytes: u32 },
}

fn warning(
    part: Part,
    limit: Option<u32>,
) -> Option<String> {
    let most = limit.unwrap_or(0);

    if let Part::File { name, megabytes } = part
        && megabytes > most
    {
        Some(format!("{name} is over {most} MB"))
    } else {
        None
    }
}
