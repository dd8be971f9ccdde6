struct Job {
    customer: String,
    hours: u32,
    pence_an_hour: u32,
}

fn bill(job: Job) -> Invoice {
    let pence = job.hours * job.pence_an_hour;

    return { customer: job.customer, pence };
}
