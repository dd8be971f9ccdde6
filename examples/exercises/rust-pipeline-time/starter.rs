enum Task {
    Run(u32), // seconds
    Retry { tries: u32, task: Task },
    Parallel(Vec<Task>),
}

fn longest(task: &Task) -> u32 {
    match task {
        Task::Run(seconds) => *seconds,
    }
}
