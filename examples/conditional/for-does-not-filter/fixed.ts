const limits = [{ max: 10 }, undefined, { max: 30 }];

for (const limit of limits) {
  if (limit === undefined) continue;
  const { max } = limit;
  console.log(`Up to ${max}`);
}
