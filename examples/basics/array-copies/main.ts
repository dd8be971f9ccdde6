const usual = [8, 8, 6];

const thisWeek = usual;
thisWeek[0] = 4;

console.log(usual[0], thisWeek[0]);
