use std::sync::Mutex;

static FRAMES: Mutex<u32> = Mutex::new(0);

fn main() {
    let mut frames = FRAMES.lock().unwrap();
    *frames += 1;
    drop(frames);

    println!("Frames: {}", FRAMES.lock().unwrap());
}
