fn retry(tries: u32, task: Task) -> Task {
    Task::Retry { tries, task: Box::new(task) }
}

/// A run takes its own time, once for each try
#[behaviour]
fn retries() {
    returns!(longest(&Task::Run(40)), 40);
    for (tries, seconds) in [(3, 120), (1, 40), (0, 0)] {
        equal!(
            "The time for {tries} tries of a 40-second run",
            longest(&retry(tries, Task::Run(40))),
            seconds
        );
    }
}

/// Parallel tasks take as long as the slowest
#[behaviour]
fn parallel() {
    for runs in [[90, 20, 5], [20, 90, 5], [5, 20, 90]] {
        equal!(
            "The time for parallel runs of {runs:?} seconds",
            longest(&Task::Parallel(
                runs.map(Task::Run).into()
            )),
            90
        );
    }
    returns!(longest(&Task::Parallel(vec![])), 0);
}

/// Tasks nest to any depth
#[behaviour]
fn nested() {
    equal!(
        "The time for 2 tries of 3 tries of a 10-second run",
        longest(&retry(2, retry(3, Task::Run(10)))),
        60
    );
    let both = Task::Parallel(vec![
        Task::Run(25),
        retry(3, Task::Run(10)),
    ]);
    equal!(
        "The time for a 25-second run in parallel with 3 tries of a 10-second run",
        longest(&both),
        30
    );
    equal!(
        "The time for 4 tries of a `Parallel` that takes 30 seconds",
        longest(&retry(4, both)),
        120
    );
}

/// A new kind of task stops `longest` from compiling
#[new_variant(Task, Approval, longest)]
fn new_task() {}
