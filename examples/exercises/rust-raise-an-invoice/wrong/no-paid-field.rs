// fails: An `Invoice` that leaves out
struct Job {
    customer: String,
    hours: u32,
    pence_an_hour: u32,
}

struct Invoice {
    customer: String,
    pence: u32,
}

fn bill(job: Job) -> Invoice {
    let pence = job.hours * job.pence_an_hour;

    Invoice { customer: job.customer, pence }
}
