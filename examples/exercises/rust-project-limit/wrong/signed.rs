// fails: A plan with a limit of `Some(-1)`
struct Plan {
    limit: Option<i32>,
}

fn may_add(plan: &Plan, projects: u32) -> bool {
    match plan.limit {
        Some(limit) => limit > projects as i32,
        None => true,
    }
}
