// What an exercise's check.rs is written with. The judge
// puts it beside the answer, so it names all it uses in full.

/// Requires `condition`. The rest is the failure, in words,
/// as `format!` takes them.
macro_rules! holds {
    ($condition:expr, $($words:tt)+) => {
        if !$condition {
            ::std::panic::panic_any(harness::Mismatch(
                ::std::format!($($words)+),
            ))
        }
    };
}

/// Compares with `==`. `what` names the value, and may use
/// variables as `format!` does.
macro_rules! equal {
    ($what:literal, $actual:expr, $expected:expr $(,)?) => {
        match (::std::format!($what), &$actual, &$expected) {
            (what, actual, expected) => holds!(
                *actual == *expected,
                "{what} should be `{expected:?}`, not `{actual:?}`"
            ),
        }
    };
}

/// Compares with `==`, and quotes the call if that fails.
macro_rules! returns {
    ($call:expr, $expected:expr $(,)?) => {
        match (&$call, &$expected) {
            (actual, expected) => holds!(
                *actual == *expected,
                "`{}` should return `{expected:?}`, but returns `{actual:?}`",
                ::std::stringify!($call)
            ),
        }
    };
}

mod harness {
    use std::sync::atomic::{
        AtomicUsize, Ordering::SeqCst,
    };

    pub struct Mismatch(pub String);

    /// Each behaviour, and whether it has to panic.
    type Behaviours = &'static [(fn(), bool)];

    static CURRENT: AtomicUsize = AtomicUsize::new(0);

    /// Writes the judge one line for the current behaviour.
    fn finish(failure: &str) {
        let line = failure.replace('\n', " ");
        eprintln!("\u{1}{line}");
        CURRENT.fetch_add(1, SeqCst);
    }

    fn run_rest(all: Behaviours) {
        for &(body, panics) in &all[CURRENT.load(SeqCst)..]
        {
            body();
            finish(if panics {
                "This should panic, but does not."
            } else {
                ""
            });
        }
        std::process::exit(0)
    }

    /// The page's compiler cannot unwind, so a panic cannot
    /// be caught. Its hook runs the rest on a new thread.
    pub fn report(all: Behaviours, answer_lines: u32) {
        std::panic::set_hook(Box::new(move |panic| {
            let payload = panic.payload();
            let text = payload.downcast_ref::<String>();
            let message = text
                .map(String::as_str)
                .or(payload.downcast_ref::<&str>().copied())
                .unwrap_or_default();
            let place = panic
                .location()
                .filter(|at| at.file() == "main.rs")
                .filter(|at| at.line() <= answer_lines)
                .map(|at| format!(" on line {}", at.line()))
                .unwrap_or_default();
            match payload.downcast_ref() {
                Some(Mismatch(words)) => finish(words),
                None if all[CURRENT.load(SeqCst)].1 => {
                    finish("")
                }
                None => finish(&format!(
                    "Your code panicked{place}: {message}"
                )),
            }
            let _ =
                std::thread::spawn(move || run_rest(all))
                    .join();
        }));
        run_rest(all)
    }
}
