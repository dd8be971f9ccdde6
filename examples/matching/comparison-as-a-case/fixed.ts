function speed(milliseconds: number): string {
  switch (true) {
    case milliseconds < 200:
      return "fast";
    default:
      return "slow";
  }
}

console.log(speed(80));
