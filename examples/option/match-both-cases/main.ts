const list = ["Asha", "Bruno", "Chen"];

function place(name: string): number | undefined {
  const index = list.indexOf(name);
  return index === -1 ? undefined : index + 1;
}

for (const name of ["Bruno", "Dara"]) {
  const found = place(name);
  if (found !== undefined) {
    console.log(`${name} is number ${found}`);
    //                               ^?
  } else {
    console.log(`${name} is not waiting`);
  }
}
