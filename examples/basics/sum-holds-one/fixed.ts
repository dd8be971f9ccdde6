type Shop = "leeds" | "york" | "hull";
type Speed = "standard" | "express";
// ---cut---
type Handover =
  | { kind: "collect"; shop: Shop }
  | { kind: "post"; speed: Speed };

const walkIn: Handover = { kind: "collect", shop: "york" };

const posted: Handover = {
  kind: "post",
  speed: "express",
};
console.log(walkIn);
console.log(posted);
