type Seat = { row: number; place: number };

function sameSeat(a: Seat, b: Seat): boolean {
  return a.row === b.row && a.place === b.place;
}
// ---cut---
const given: Seat = { row: 9, place: 5 };
const booked: Seat = { row: 9, place: 4 };

if (!sameSeat(given, booked)) {
  const seats = JSON.stringify({ given, booked });
  throw new Error(seats); //~ THROWS Error
}
console.log("Seats match");
