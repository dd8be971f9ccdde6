enum Job {
    Print { pages: u32, copies: u32 },
    Cancelled,
}

fn print_all(queue: &mut Vec<Job>) -> u32 {
    let mut sheets = 0;

    while !queue.is_empty() {
        sheets += match queue.pop() {
            Some(Job::Print { pages, copies }) => {
                pages * copies
            }
            Some(Job::Cancelled) | None => 0,
        };
    }

    sheets
}
