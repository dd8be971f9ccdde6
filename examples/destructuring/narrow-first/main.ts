// @errors: 2339 2339
type Proof =
  | { kind: "signature"; name: string }
  | { kind: "photo"; url: string };

function signer(proof: Proof): void {
  const { name } = proof;
  console.log(name);
}

function signerFromRest(proof: Proof): void {
  const { kind, ...rest } = proof;
  //               ^?
  if (kind === "signature") console.log(rest.name);
}
// ---cut-after---
signer({ kind: "signature", name: "Noor" });
signerFromRest({ kind: "signature", name: "Idris" });
