#![allow(dead_code)]
use std::sync::mpsc::{Receiver, Sender, channel};
use std::sync::{Arc, Mutex};
use std::thread::{self, JoinHandle};

/// Stands in for real work, and returns the new name.
fn resize(photo: &str) -> String {
    format!("{photo}-small")
}

type Job = Box<dyn FnOnce() + Send>;

enum Message {
    Run(Job),
    Stop,
}
// ---cut---
fn work(inbox: Arc<Mutex<Receiver<Message>>>) {
    loop {
        let message = inbox.lock().unwrap().recv();
        //                  ^^^^^^ held until the `;`
        match message {
            Ok(Message::Run(job)) => job(),
            Ok(Message::Stop) | Err(_) => break,
        }
    }
}

struct Pool {
    sender: Sender<Message>,
    workers: Vec<Option<JoinHandle<()>>>,
}

impl Pool {
    fn new(size: usize) -> Self {
        assert!(size > 0, "a pool needs a worker");
        let (sender, inbox) = channel();
        let inbox = Arc::new(Mutex::new(inbox));
        let mut workers = Vec::new();
        for _ in 0..size {
            let inbox = Arc::clone(&inbox);
            let handle = thread::spawn(move || work(inbox));
            workers.push(Some(handle));
        }
        Self { sender, workers }
    }

    fn submit(&self, job: impl FnOnce() + Send + 'static) {
        let message = Message::Run(Box::new(job));
        self.sender.send(message).unwrap();
    }
}

fn main() {
    let pool = Pool::new(2);
    let (done, results) = channel::<String>();
    pool.submit(move || done.send(resize("gull")).unwrap());
    println!("{}", results.recv().unwrap());
}
