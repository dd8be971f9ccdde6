// fails: It carries on
enum Job {
    Print { pages: u32, copies: u32 },
    Cancelled,
}

fn print_all(queue: &mut Vec<Job>) -> u32 {
    let mut sheets = 0;

    while let Some(job) = queue.pop() {
        let Job::Print { pages, copies } = job else {
            break;
        };
        sheets += pages * copies;
    }

    sheets
}
