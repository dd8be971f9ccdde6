type Itinerary = readonly [string, string, ...string[]];

function direct(from: string, to: string): Itinerary {
  return [from, to];
}

const trip = direct("LIS", "OSL");
console.log(trip.length, trip.join(" to "));

const stops = [...trip];
stops.pop();
console.log(stops.length, trip.length);
