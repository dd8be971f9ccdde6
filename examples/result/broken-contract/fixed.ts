function onCall(rota: string[], week: number): string {
  if (rota.length === 0) {
    throw new Error("a rota needs at least one person");
  }
  return rota[week % rota.length];
}

console.log(onCall(["Asha", "Bruno"], 7));
console.log(onCall(["Chen"], 7));
