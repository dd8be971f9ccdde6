// fails: A new invoice
struct Job {
    customer: String,
    hours: u32,
    pence_an_hour: u32,
}

struct Invoice {
    customer: String,
    pence: u32,
    paid: bool,
}

fn bill(job: Job) -> Invoice {
    let pence = job.hours * job.pence_an_hour;

    Invoice { customer: job.customer, pence, paid: true }
}
