// @errors: 2345
function book(guests: number, table: number | undefined) {
  console.log(guests, table);
}

function rebook(lastTime: number | undefined) {
  book(lastTime, undefined);
}

book(2, 14);
//      ^^ already a `number | undefined`
rebook(4);
