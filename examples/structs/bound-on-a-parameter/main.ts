type Edit<T> = { before: T; after: T };

function changed<T>(edit: Edit<T>): boolean {
  return edit.before !== edit.after;
}

console.log(changed({ before: ["Mei"], after: ["Mei"] }));
