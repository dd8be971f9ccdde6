// fails: The bot's
enum Assignee {
    Nobody,
    User(u32),
}

fn queue(assignee: Assignee, me: u32) -> &'static str {
    match assignee {
        Assignee::Nobody => "Unassigned",
        Assignee::User(id) if id == me => "Mine",
        Assignee::User(1) => "Triage",
        Assignee::User(_) => "Team",
    }
}
