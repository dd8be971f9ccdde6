enum Task {
    Run(u32), // seconds
    Retry { tries: u32, task: Box<Task> },
    Parallel(Vec<Task>),
}

fn longest(task: &Task) -> u32 {
    match task {
        Task::Run(seconds) => *seconds,
        Task::Parallel(tasks) => {
            tasks.iter().map(longest).max().unwrap_or(0)
        }
        Task::Retry { tries, task } => {
            (0..*tries).map(|_| longest(task)).sum()
        }
    }
}
