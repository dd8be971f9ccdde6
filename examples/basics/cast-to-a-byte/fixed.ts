const exposure = 300.7;
const pixels = new Uint8ClampedArray(1);

pixels[0] = exposure;
console.log(pixels[0]);
