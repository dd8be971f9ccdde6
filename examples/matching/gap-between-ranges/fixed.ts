function health(failures: number): string {
  if (failures < 3) return "healthy";
  if (failures < 10) return "flaky";
  if (failures < 50) return "failing";
  return "disabled";
}

console.log(health(10));
