// fails: A plan with no limit
struct Plan {
    limit: Option<u32>,
}

fn may_add(plan: &Plan, projects: u32) -> bool {
    projects < plan.limit.unwrap_or(0)
}
