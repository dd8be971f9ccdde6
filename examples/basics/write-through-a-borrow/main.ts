type Table = { sheet: string; free: number };

function book(name: string, table: Table) {
  table.sheet += name;
  table.free -= 1;
}

const table = { sheet: "Booked: ", free: 8 };

book("Ana", table);
console.log(`${table.sheet}, ${table.free} free`);
