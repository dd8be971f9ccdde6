use std::sync::Barrier;
use std::sync::mpsc::{Receiver, Sender, channel};
use std::sync::{Arc, Mutex};
use std::thread::{self, JoinHandle};

type Job = Box<dyn FnOnce() + Send>;

enum Message {
    Run(Job),
    Stop,
}

fn work(inbox: Arc<Mutex<Receiver<Message>>>) {
    loop {
        let message = inbox.lock().unwrap().recv();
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

impl Drop for Pool {
    fn drop(&mut self) {
        for _ in &self.workers {
            // Fails only if no worker is left to stop.
            let _ = self.sender.send(Message::Stop);
        }
        for slot in &mut self.workers {
            if let Some(handle) = slot.take()
                && handle.join().is_err()
            {
                eprintln!("A worker panicked");
            }
        }
    }
}

#[derive(Debug)]
enum Route {
    Health,
    Photo { id: u32 },
    Export,
}

#[derive(Debug)]
enum Refusal {
    Malformed,
    Unknown,
}

fn parse(line: &str) -> Result<Route, Refusal> {
    let words: Vec<&str> = line.split(' ').collect();
    let [method, path, "HTTP/1.1"] = words[..] else {
        return Err(Refusal::Malformed);
    };
    let parts: Vec<&str> = path.split('/').collect();
    match (method, &parts[..]) {
        ("GET", ["", "health"]) => Ok(Route::Health),
        ("GET", ["", "photos", text])
            if let Ok(id) = text.parse::<u32>() =>
        {
            Ok(Route::Photo { id })
        }
        ("POST", ["", "export"]) => Ok(Route::Export),
        _ => Err(Refusal::Unknown),
    }
}

fn page(route: &Route) -> String {
    match route {
        Route::Health => "Up".into(),
        Route::Photo { id } => format!("Café, photo {id}"),
        Route::Export => "Exported".into(),
    }
}
// ---cut---
fn main() {
    let pool = Pool::new(2);
    let (sender, replies) = channel::<String>();
    let storage = Arc::new(Barrier::new(2));

    for line in
        ["POST /export HTTP/1.1", "GET /health HTTP/1.1"]
    {
        let sender = sender.clone();
        let storage = Arc::clone(&storage);
        pool.submit(move || {
            let parsed = parse(line);
            if let Ok(Route::Export) = parsed {
                storage.wait();
            }
            let reply = match parsed {
                Ok(route) => page(&route),
                Err(_) => "Refused".into(),
            };
            sender.send(reply).unwrap();
        });
    }

    println!("First: {}", replies.recv().unwrap());
    storage.wait();
    println!("Second: {}", replies.recv().unwrap());
}
