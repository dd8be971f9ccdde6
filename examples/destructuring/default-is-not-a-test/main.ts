type Stop = { town: string; floor: number };

function advise(stop: Stop): void {
  const { town, floor = 0 } = stop;
  //            ^^^^^^^^^ a default
  console.log(`${town}: ground floor`);
}

advise({ town: "Ely", floor: 0 });
advise({ town: "March", floor: 6 });
