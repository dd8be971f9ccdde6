type Desk = { floor: number };

function sendParcel(desk: Desk | undefined) {
  if (desk === undefined) return undefined;
  const floor = desk.floor;
  console.log(`Porter sent to floor ${floor}`);
  return floor;
}

sendParcel({ floor: 3 });
sendParcel(undefined);
