struct Lock;

impl Drop for Lock {
    fn drop(&mut self) {
        println!("Unlocked");
    }
}

fn lock() -> Lock {
    println!("Locked");
    Lock
}
// ---cut---
fn main() {
    let _held = lock();
    println!("Installing");
}
