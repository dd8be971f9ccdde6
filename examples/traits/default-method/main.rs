trait Shareable {
    fn path(&self) -> String;

    fn link(&self) -> String {
        format!("[Listen]({})", self.path())
        //                      ^^^^^^^^^^^ each type supplies this
    }
}

struct Season(u32);

impl Shareable for Season {
    fn path(&self) -> String {
        format!("/seasons/{}", self.0)
    }
}

fn main() {
    println!("{}", Season(3).link());
}
