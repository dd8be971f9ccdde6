enum Assignee {
    Nobody,
    User(u32),
}

fn queue(assignee: Assignee, me: u32) -> &'static str {
    let bot = 1;

    match assignee {
        Assignee::Nobody => "Unassigned",
        Assignee::User(id) if id == bot => "Triage",
        Assignee::User(id) if id == me => "Mine",
        Assignee::User(_) => "Team",
    }
}
