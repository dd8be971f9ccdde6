use std::thread;

static mut FRAMES: u32 = 0;

fn main() {
    // SAFETY: `main` waits for this before it counts.
    let helper = thread::spawn(|| unsafe { FRAMES += 1 });
    helper.join().unwrap();

    // SAFETY: the helper has finished.
    let total = unsafe { FRAMES + 1 };
    println!("Frames: {total}");
}
