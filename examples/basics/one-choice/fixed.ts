type Handover = "collect" | "post";

const first: Handover = "collect";
const second: Handover = "post";
console.log(first, second);
