for (const bytes of [512, 0, 64]) {
  if (bytes === 0) continue;
  const line = `Send ${bytes} bytes`;
  console.log(line);
}
