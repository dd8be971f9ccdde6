const rota = { early: ["Asha"], late: ["Bruno"] };

function notify(name: string) {
  throw new TypeError(`no address for ${name}`);
}

function moveToLate(name: string) {
  rota.early = rota.early.filter((n) => n !== name);
  rota.late.push(name);
  notify(name);
}

try {
  moveToLate("Asha");
} catch {
  console.log("internal error");
}
console.log(rota);
