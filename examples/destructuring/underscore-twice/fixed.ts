const version = [4, 2, 9] as const;

const [, , patch] = version;
console.log(`Patch ${patch}`);
