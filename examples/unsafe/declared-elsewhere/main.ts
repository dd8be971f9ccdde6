// @noRun
// The till's own script is meant to define this.
declare function taxRate(region: number): number;

const rate = taxRate(44);
//    ^?
console.log(rate.toFixed(2));
