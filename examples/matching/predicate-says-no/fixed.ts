type Note = string | number;

function isText(note: Note): note is string {
  return typeof note === "string";
}

function show(note: Note): string {
  if (isText(note)) return note;
  return note.toFixed(1);
}

console.log(show("Called back twice"));
