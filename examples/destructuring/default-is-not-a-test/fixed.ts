type Stop = { town: string; floor: number };

function advise(stop: Stop): void {
  const { town, floor } = stop;
  if (floor === 0) console.log(`${town}: ground floor`);
}

advise({ town: "Ely", floor: 0 });
advise({ town: "March", floor: 6 });
