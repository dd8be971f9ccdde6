struct Plan {
    limit: Option<u32>,
}

fn may_add(plan: &Plan, projects: u32) -> bool {
    plan.limit.is_none() || Some(projects) < plan.limit
}
