struct Job {
    customer: String,
    hours: u32,
    pence_an_hour: u32,
}

fn bill(job: Job) -> Invoice {
    let customer = job.customer;
    let paid = false;
    return Invoice {
        paid,
        pence: job.pence_an_hour * job.hours,
        customer,
    };
}

struct Invoice {
    paid: bool,
    pence: u32,
    customer: String,
}
