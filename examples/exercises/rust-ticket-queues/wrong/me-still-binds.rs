// fails: Anyone else
enum Assignee {
    Nobody,
    User(u32),
}

const BOT: u32 = 1;

fn queue(assignee: Assignee, me: u32) -> &'static str {
    match assignee {
        Assignee::Nobody => "Unassigned",
        Assignee::User(BOT) => "Triage",
        Assignee::User(me) => "Mine",
        Assignee::User(_) => "Team",
    }
}
