struct Plan {
    limit: Option<u32>,
}

fn may_add(plan: &Plan, projects: u32) -> bool {
    match plan.limit {
        Some(limit) => projects < limit,
        None => true,
    }
}
