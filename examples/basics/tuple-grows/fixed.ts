const tray: number[] = [5, 6];

tray.push(2);

const size = tray.length;
console.log(size);
