// fails: A limit of 0
struct Plan {
    limit: Option<u32>,
}

fn may_add(plan: &Plan, projects: u32) -> bool {
    match plan.limit {
        None | Some(0) => true,
        Some(limit) => projects < limit,
    }
}
