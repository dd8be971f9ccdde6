// fails: A new outcome
enum Outcome {
    Fixed,
    Declined,
}

enum Ticket {
    Open,
    Closed(Outcome),
}

fn reason(outcome: Outcome) -> &'static str {
    match outcome {
        Outcome::Fixed => "we fixed it",
        Outcome::Declined => "it works as intended",
        _ => unreachable!(),
    }
}

fn status(ticket: Ticket) -> String {
    match ticket {
        Ticket::Open => "Open".into(),
        Ticket::Closed(outcome) => {
            format!("Closed: {}", reason(outcome))
        }
    }
}
