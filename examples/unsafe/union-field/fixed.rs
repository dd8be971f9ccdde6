#[repr(C)]
union Payload {
    byte: u8,
    flag: bool,
}

fn main() {
    let mut payload = Payload { flag: true };
    payload.byte = 7;

    // SAFETY: `byte` is the field that was written last.
    println!("{}", unsafe { payload.byte } != 0);
}
