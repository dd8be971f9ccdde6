type Call =
  | { kind: "up"; floors: number }
  | { kind: "down"; floors: number };

function travel(floor: number, call: Call) {
  switch (call.kind) {
    case "up": {
      const target = floor + call.floors;
      return `Going up to ${target}`;
    }
    case "down": {
      const target = floor - call.floors;
      return `Going down to ${target}`;
    }
  }
}

console.log(travel(5, { kind: "up", floors: 2 }));
