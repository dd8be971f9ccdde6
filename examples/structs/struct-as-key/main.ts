type Seat = { row: number; place: number };

const holders = new Map<Seat, string>();
holders.set({ row: 9, place: 4 }, "Mei");

const wanted: Seat = { row: 9, place: 4 };
console.log(`Taken: ${holders.has(wanted)}`);
//                                ^^^^^^ not the object that was stored
