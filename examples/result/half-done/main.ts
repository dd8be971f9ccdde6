const rota = { early: ["Asha"], late: ["Bruno"] };

function notify(name: string) {
  throw new TypeError(`no address for ${name}`);
}

function moveToLate(name: string) {
  rota.early = rota.early.filter((n) => n !== name);
  notify(name);
  rota.late.push(name);
  //   ^^^^^^^^^^^^^^^ never reached
}

try {
  moveToLate("Asha");
} catch {
  console.log("internal error");
}
console.log(rota);
