type Edit<T> = { before: T; after: T };

function changed<T>(
  edit: Edit<T>,
  same: (a: T, b: T) => boolean,
): boolean {
  return !same(edit.before, edit.after);
}

const sameNames = (a: string[], b: string[]) =>
  a.length === b.length &&
  a.every((name, i) => name === b[i]);

const edit = { before: ["Mei"], after: ["Mei"] };
console.log(changed(edit, sameNames));
