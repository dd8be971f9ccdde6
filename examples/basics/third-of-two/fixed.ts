function pack(eggs: number): [number, number] {
  return [Math.trunc(eggs / 6), eggs % 6];
}

const packed = pack(20);

console.log(`${packed[1]} left over`);
