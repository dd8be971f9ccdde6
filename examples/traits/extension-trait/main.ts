function runningOrder(titles: readonly string[]): string {
  return titles.join(" then ");
}

console.log(runningOrder(["Intro", "Interview"]));
