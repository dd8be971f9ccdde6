struct Lock;

impl Drop for Lock {
    fn drop(&mut self) {
        println!("rota unlocked");
    }
}

fn publish(early: &str, late: &str) {
    let _lock = Lock;
    println!("rota locked");
    assert!(early != late, "booked twice");
    println!("rota published");
}

fn main() {
    publish("Asha", "Bruno");
}
