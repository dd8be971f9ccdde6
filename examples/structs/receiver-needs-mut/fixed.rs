struct Queue {
    issued: u32,
}

impl Queue {
    fn ticket(&mut self) -> u32 {
        self.issued += 1;
        self.issued
    }
}

fn main() {
    let mut queue = Queue { issued: 0 };
    println!("Ticket {}", queue.ticket());
}
