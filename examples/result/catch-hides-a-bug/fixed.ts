const days = ["mon", "tue", "wed", "thu", "fri"];

function shift(text: string): string {
  const day = Number(text);
  if (!Number.isInteger(day) || day < 1 || day > 5) {
    throw new RangeError("not a weekday");
  }
  return days[day - 1].toUpperCase();
}

try {
  console.log(shift("5"));
} catch (error) {
  if (!(error instanceof RangeError)) throw error;
  console.log("Please enter a day from 1 to 5");
}
