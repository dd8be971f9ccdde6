function roomLeft(limit: number, packed: number) {
  return packed <= limit ? limit - packed : undefined;
}

console.log(roomLeft(2000, 1800));
console.log(roomLeft(2000, 2300));
