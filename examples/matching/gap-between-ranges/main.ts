function health(failures: number): string {
  if (failures < 3) return "healthy";
  if (failures >= 3 && failures < 10) return "flaky";
  if (failures > 10 && failures < 50) return "failing";
  //  ^^^^^^^^^^^^^ leaves out 10
  return "disabled";
}

console.log(health(10));
