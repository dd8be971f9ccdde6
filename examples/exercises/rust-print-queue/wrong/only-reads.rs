// fails: It leaves the queue
enum Job {
    Print { pages: u32, copies: u32 },
    Cancelled,
}

fn print_all(queue: &mut Vec<Job>) -> u32 {
    let mut sheets = 0;

    for job in queue.iter() {
        let Job::Print { pages, copies } = job else {
            continue;
        };
        sheets += pages * copies;
    }

    sheets
}
