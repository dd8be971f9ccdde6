const stored = 5_000_000_000;
const upload = 2_048;

const total = stored + upload;
console.log(`${total} bytes`);
