use std::sync::mpsc::channel;
use std::sync::{Arc, Mutex};
use std::thread;
// ---cut---
fn main() {
    let (sender, inbox) = channel::<&str>();
    sender.send("pier").unwrap();
    sender.send("dunes").unwrap();

    let inbox = Arc::new(Mutex::new(inbox));
    let mut workers = Vec::new();
    for _ in 0..2 {
        let inbox = Arc::clone(&inbox);
        workers.push(thread::spawn(move || {
            inbox.lock().unwrap().recv()
        }));
    }
    for worker in workers {
        let received = worker.join().unwrap();
        println!("Got a photo: {}", received.is_ok());
    }
}
