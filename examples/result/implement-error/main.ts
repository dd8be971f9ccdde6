class TooHigh extends Error {
  constructor() {
    super("higher than Everest");
  }
}
// ---cut-after---

function check(metres: number): number {
  if (metres > 9000) throw new TooHigh();
  return metres;
}

try {
  console.log(`Summit at ${check(9400)}`);
} catch (error) {
  if (!(error instanceof TooHigh)) throw error;
  console.log(error.message);
}
