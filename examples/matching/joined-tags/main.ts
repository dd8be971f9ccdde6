// @errors: 2339
type Change =
  { kind: "same" } | { kind: "edited"; bytes: number };

function traffic(here: Change, there: Change): number {
  const key = `${here.kind}/${there.kind}` as const;
  //    ^?
  switch (key) {
    case "edited/same":
      return here.bytes;
    default:
      return 0;
  }
}

const edit: Change = { kind: "edited", bytes: 512 };
console.log(traffic(edit, { kind: "same" }));
