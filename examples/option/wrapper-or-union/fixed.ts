function book(guests: number, table: number | undefined) {
  console.log(guests, table);
}

function rebook(lastTime: number | undefined) {
  book(lastTime ?? 2, undefined);
}

book(2, 14);
rebook(4);
