function isRow(letter: string): boolean {
  return /^[a-j]$/.test(letter);
}

console.log(isRow("c"), isRow("hello"));
