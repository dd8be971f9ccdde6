type Seat = { row: number; place: number };

const key = (seat: Seat) => `${seat.row}:${seat.place}`;

const holders = new Map<string, string>();
holders.set(key({ row: 9, place: 4 }), "Mei");

const wanted: Seat = { row: 9, place: 4 };
console.log(`Taken: ${holders.has(key(wanted))}`);
