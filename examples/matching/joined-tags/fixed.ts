type Change =
  { kind: "same" } | { kind: "edited"; bytes: number };

function traffic(here: Change, there: Change): number {
  if (here.kind === "edited" && there.kind === "same") {
    return here.bytes;
  }
  return 0;
}

const edit: Change = { kind: "edited", bytes: 512 };
console.log(traffic(edit, { kind: "same" }));
