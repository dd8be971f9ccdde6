// fails: A ticket assigned to `me`
enum Assignee {
    Nobody,
    User(u32),
}

fn queue(assignee: Assignee, me: u32) -> &'static str {
    let BOT = 1;

    match assignee {
        Assignee::Nobody => "Unassigned",
        Assignee::User(BOT) => "Triage",
        Assignee::User(id) if id == me => "Mine",
        Assignee::User(_) => "Team",
    }
}
