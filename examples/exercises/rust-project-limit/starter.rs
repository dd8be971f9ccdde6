struct Plan {
    // -1 means no limit.
    limit: i32,
}

fn may_add(plan: &Plan, projects: u32) -> bool {
    plan.limit > projects as i32
}
