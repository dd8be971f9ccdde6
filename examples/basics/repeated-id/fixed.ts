let id = 9_007_199_254_740_992n;
console.log(`Message ${id}`);

id += 1n;
console.log(`Message ${id}`);
