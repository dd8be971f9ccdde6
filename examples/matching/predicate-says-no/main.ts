type Note = string | number;

function isShort(note: Note): note is string {
  return typeof note === "string" && note.length < 10;
}

function show(note: Note): string {
  if (isShort(note)) return note;
  return note.toFixed(1); //~ THROWS TypeError
}

console.log(show("Called back twice"));
