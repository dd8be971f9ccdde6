function perParcel(grams: number, parcels: number) {
  const share = Math.trunc(grams / parcels);
  return Number.isFinite(share) ? share : undefined;
  //     ^^^^^^^^^^^^^^^^^^^^^^ false for `Infinity` and `NaN`
}

console.log(perParcel(900, 4));
console.log(perParcel(900, 0));
