enum Task {
    Run(u32), // seconds
    Retry { tries: u32, task: Box<Task> },
    Parallel(Vec<Task>),
}

fn longest(task: &Task) -> u32 {
    match task {
        Task::Run(seconds) => *seconds,
        Task::Retry { tries, task } => {
            tries * longest(task)
        }
        Task::Parallel(tasks) => {
            let mut slowest = 0;
            for task in tasks {
                slowest = longest(task).max(slowest);
            }
            slowest
        }
    }
}
