function measure(): [number, number, number] {
  return [40, 30, 20]; // length, width, height
}

const [, width, height] = measure();
console.log(`${width} wide, ${height} high`);
