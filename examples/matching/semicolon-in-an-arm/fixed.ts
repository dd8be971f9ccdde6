type Postage =
  { kind: "standard" } | { kind: "tracked"; zone: number };

function days(postage: Postage): number {
  switch (postage.kind) {
    case "standard":
      return 5;
    case "tracked": {
      const sorting = 1;
      return sorting + postage.zone;
    }
  }
}

console.log(`${days({ kind: "tracked", zone: 2 })} days`);
