const speed = new Uint8Array(1);

speed[0] = 300;
console.log(speed[0]);
