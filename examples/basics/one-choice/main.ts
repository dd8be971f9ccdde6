// @errors: 2322
type Handover = "collect" | "post";

const first: Handover = "collect";
const second: Handover = "both";
console.log(first, second);
