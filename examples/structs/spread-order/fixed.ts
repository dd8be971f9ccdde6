type Retry = { attempts: number; delay: number };

const usual: Retry = { attempts: 3, delay: 60 };
const patient: Retry = { ...usual, attempts: 10 };

console.log(`${patient.attempts} x ${patient.delay}s`);
