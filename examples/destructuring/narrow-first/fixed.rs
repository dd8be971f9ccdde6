#![allow(dead_code)]
// ---cut---
enum Proof {
    Signature { name: String },
    Photo { url: String },
}

fn signer(proof: &Proof) {
    let Proof::Signature { name } = proof else { return };
    println!("{name}");
}
// ---cut-after---
fn main() {
    signer(&Proof::Signature { name: "Noor".into() });
}
