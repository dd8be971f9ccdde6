const boxCm = [30, 20, 10] as const;

console.log(`Depth: ${boxCm[2]}`);
