const seatsLeft: number = 28;

console.log(`${seatsLeft} seats left`);
