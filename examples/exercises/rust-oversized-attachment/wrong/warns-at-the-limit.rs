// fails: A file at or under
enum Part {
    Text(String),
    File { name: String, megabytes: u32 },
}

fn warning(
    part: Part,
    limit: Option<u32>,
) -> Option<String> {
    if let Part::File { name, megabytes } = part
        && let Some(most) = limit
        && megabytes >= most
    {
        Some(format!("{name} is over {most} MB"))
    } else {
        None
    }
}
