type Limits = { retries: number; timeout: number };

const defaults: Limits = { retries: 3, timeout: 30 };
const overrides: Partial<Limits> = { timeout: 5 };

const limits: Limits = { ...defaults, ...overrides };
console.log(`Waiting ${limits.timeout} seconds`);
