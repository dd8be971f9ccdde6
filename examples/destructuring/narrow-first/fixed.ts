type Proof =
  | { kind: "signature"; name: string }
  | { kind: "photo"; url: string };

function signer(proof: Proof): void {
  if (proof.kind !== "signature") return;
  const { name } = proof;
  console.log(name);
}

function signerFromRest(proof: Proof): void {
  if (proof.kind !== "signature") return;
  const { kind, ...rest } = proof;
  console.log(rest.name);
}
// ---cut-after---
signer({ kind: "signature", name: "Noor" });
signerFromRest({ kind: "signature", name: "Idris" });
