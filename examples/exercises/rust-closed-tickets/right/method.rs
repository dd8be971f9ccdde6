enum Ticket {
    Closed(Outcome),
    Open,
}

enum Outcome {
    Declined,
    Fixed,
}

impl Outcome {
    fn text(&self) -> &'static str {
        match self {
            Self::Declined => "it works as intended",
            Self::Fixed => "we fixed it",
        }
    }
}

fn reason(outcome: Outcome) -> &'static str {
    outcome.text()
}

fn status(ticket: Ticket) -> String {
    let outcome = match ticket {
        Ticket::Closed(outcome) => outcome,
        Ticket::Open => return String::from("Open"),
    };

    format!("Closed: {}", outcome.text())
}
