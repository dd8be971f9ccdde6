/// `remaining` reads any timer that is lent with `&`
#[behaviour]
fn reads() {
    let _ = |timer: &Timer| Timer::remaining(timer);
    returns!(
        Timer::Running { seconds: 90 }.remaining(),
        90
    );
    returns!(Timer::Paused { seconds: 12 }.remaining(), 12);
    returns!(Timer::Finished.remaining(), 0);
}

/// A running timer counts down, then finishes
#[behaviour]
fn counts_down() {
    let mut timer = Timer::Running { seconds: 3 };
    for left in [2, 1] {
        timer.tick();
        holds!(
            matches!(timer, Timer::Running { seconds } if seconds == left),
            "A tick should take a running timer from {} seconds to {left}",
            left + 1
        );
    }
    timer.tick();
    holds!(
        matches!(timer, Timer::Finished),
        "A tick on the last second should leave `Timer::Finished`"
    );
}

/// `tick` leaves a paused or finished timer alone
#[behaviour]
fn left_alone() {
    for before in [1, 12] {
        let mut timer = Timer::Paused { seconds: before };
        timer.tick();
        holds!(
            matches!(timer, Timer::Paused { seconds } if seconds == before),
            "A tick changed `Timer::Paused {{ seconds: {before} }}`"
        );
    }
    let mut timer = Timer::Finished;
    timer.tick();
    holds!(
        matches!(timer, Timer::Finished),
        "A tick changed `Timer::Finished`"
    );
}

/// A new variant stops `remaining` from compiling
#[new_variant(Timer, Cancelled, remaining)]
fn new_state() {}
