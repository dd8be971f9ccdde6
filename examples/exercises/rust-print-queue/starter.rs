enum Job {
    Print { pages: u32, copies: u32 },
    Cancelled,
}

fn print_all(queue: &mut Vec<Job>) -> u32 {
    let mut sheets = 0;

    while let Some(Job::Print { pages, copies }) =
        queue.pop()
    {
        sheets += pages * copies;
    }

    sheets
}
