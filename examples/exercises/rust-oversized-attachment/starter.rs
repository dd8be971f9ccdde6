enum Part {
    Text(String),
    File { name: String, megabytes: u32 },
}

fn warning(
    part: Part,
    limit: Option<u32>,
) -> Option<String> {
    if part == (Part::File { name, megabytes })
        && limit == Some(most)
        && megabytes > most
    {
        Some(format!("{name} is over {most} MB"))
    } else {
        None
    }
}
