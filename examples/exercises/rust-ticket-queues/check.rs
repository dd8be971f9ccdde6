/// A ticket with nobody on it is unassigned
#[behaviour]
fn nobody() {
    returns!(queue(Assignee::Nobody, 40), "Unassigned");
    returns!(queue(Assignee::Nobody, 1), "Unassigned");
}

/// The bot's tickets are in triage, whoever is looking
#[behaviour]
fn bot() {
    returns!(queue(Assignee::User(1), 40), "Triage");
    returns!(queue(Assignee::User(1), 1), "Triage");
}

/// A ticket assigned to `me` is mine
#[behaviour]
fn mine() {
    returns!(queue(Assignee::User(40), 40), "Mine");
    returns!(queue(Assignee::User(7), 7), "Mine");
    returns!(queue(Assignee::User(0), 0), "Mine");
}

/// Anyone else's ticket is the team's
#[behaviour]
fn team() {
    returns!(queue(Assignee::User(7), 40), "Team");
    returns!(queue(Assignee::User(40), 7), "Team");
    returns!(queue(Assignee::User(0), 1), "Team");
}

/// `queue` keeps its signature
#[compiles]
fn signature() {
    let _: fn(Assignee, u32) -> &'static str = queue;
}
