function partySize(note: string): string {
  const digits = note.match(/\d/);
  if (digits === null) return "unknown";
  return digits[0];
}

console.log(partySize("just me"));
