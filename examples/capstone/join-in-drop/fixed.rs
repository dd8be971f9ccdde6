use std::thread::{self, JoinHandle};

struct Backup {
    handle: Option<JoinHandle<()>>,
}

impl Drop for Backup {
    fn drop(&mut self) {
        if let Some(handle) = self.handle.take() {
            handle.join().unwrap();
        }
    }
}

fn main() {
    let handle = thread::spawn(|| println!("Saved"));
    let _backup = Backup { handle: Some(handle) };
}
