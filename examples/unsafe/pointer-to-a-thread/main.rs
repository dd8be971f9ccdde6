use std::ffi::c_void;
use std::thread;

unsafe extern "C" {
    safe fn malloc(size: usize) -> *mut c_void;
    fn free(block: *mut c_void);
}

fn main() {
    let block = malloc(64);

    // SAFETY: it came from `malloc`, and is freed once.
    let release = move || unsafe { free(block) };
    thread::spawn(release).join().unwrap(); //~ ERROR E0277
    println!("Released");
}
