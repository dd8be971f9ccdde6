function percentOff(code: string): number | undefined {
  return code === "SPRING" ? 15 : undefined;
}

for (const code of ["SPRING", "WINTER"]) {
  const offer = percentOff(code);
  //    ^?
  if (offer !== undefined) console.log(`${offer}% off`);
  else console.log(`${code} is not a code`);
}
