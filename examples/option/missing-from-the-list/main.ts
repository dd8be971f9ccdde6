const list = ["Asha", "Bruno", "Chen"];

const index = list.indexOf("Dara");
//    ^?

console.log(`You are number ${index + 1}`);
