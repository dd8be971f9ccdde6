enum Ticket {
    Open,
    Fixed,
    Declined,
}

fn reason(ticket: Ticket) -> &'static str {
    match ticket {
        Ticket::Fixed => "we fixed it",
        Ticket::Declined => "it works as intended",
        _ => unreachable!(),
    }
}

fn status(ticket: Ticket) -> String {
    match ticket {
        Ticket::Open => "Open".into(),
        _ => format!("Closed: {}", reason(ticket)),
    }
}
