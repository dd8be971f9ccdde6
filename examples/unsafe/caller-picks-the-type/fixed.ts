function parse(text: string): unknown {
  return JSON.parse(text);
}

const days = parse('"14"');
if (typeof days === "number") console.log(days + 7);
else console.log("The days are not a number");
