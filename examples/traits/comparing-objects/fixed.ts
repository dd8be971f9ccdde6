type Millis = { readonly ms: number };

const elapsed: Millis = { ms: 2000 };
const timeout: Millis = { ms: 1750 };

console.log(
  elapsed.ms > timeout.ms,
  elapsed.ms <= timeout.ms,
);
