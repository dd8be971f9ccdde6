use std::sync::atomic::{AtomicU32, Ordering};

static FRAMES: AtomicU32 = AtomicU32::new(0);

fn main() {
    FRAMES.fetch_add(1, Ordering::SeqCst);
    println!("Frame {}", FRAMES.load(Ordering::SeqCst));
}
