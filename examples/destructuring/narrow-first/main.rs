#![allow(dead_code)]
// ---cut---
enum Proof {
    Signature { name: String },
    Photo { url: String },
}

fn signer(proof: &Proof) {
    let Proof::Signature { name } = proof; //~ ERROR E0005
    println!("{name}");
}
// ---cut-after---
fn main() {
    signer(&Proof::Signature { name: "Noor".into() });
}
