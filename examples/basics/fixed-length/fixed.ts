type Shifts = readonly [number, number, number];

const monday: Shifts = [410, 385, 120];
const tuesday: Shifts = [402, 391, 95];

console.log(monday, tuesday);
