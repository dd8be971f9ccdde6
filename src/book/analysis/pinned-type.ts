const squeeze = (text: string): string =>
  text
    .replace(/\s+/g, " ")
    .replace(/[;,] ?(?=[})])/g, "")
    .replace(/ ?([{}()]) ?/g, "$1")
    .trim();

/** The offsets of `pattern`'s characters that stand outside every kind of bracket. */
function outside(text: string, pattern: RegExp): number[] {
  let depth = 0;
  return Array.from(text.matchAll(/"[^"]*"|[=-]>|::|[^]/g)).flatMap(({ 0: piece, index }) => {
    if (/^[)\]}>]$/.test(piece)) depth--;
    const found = depth === 0 && piece.length === 1 && pattern.test(piece);
    if (/^[([{<]$/.test(piece)) depth++;
    return found ? [index] : [];
  });
}

/** The ways to write the type in a pin, which reads `let a: T`, `type A = T` or as a function. */
function spellings(pin: string): string[] {
  const text = pin.replace(/^\([a-z ]+\) /, "").replace(/ \(\+\d+ overloads?\)$|\nimport .*/, "");
  const [at] = outside(text, /[:=(]/);
  if (at === undefined) return [pin];
  if (text[at] !== "(") {
    const type = text.slice(at + 1);
    // A Rust constant shows its value too.
    return [pin, type.slice(0, text[at] === ":" ? outside(type, /=/)[0] : undefined)];
  }

  const generics = text.slice(0, at).endsWith(">") ? outside(text.slice(0, at), /</).at(-1) : at;
  const signature = text.slice(generics);
  if (/\bfn /.test(text.slice(0, at))) {
    return [pin, `fn${signature}`, `fn${signature.replace(/(?<=[(,]\s*)(mut )?\w+: /g, "")}`];
  }
  const [colon = signature.length] = outside(signature, /:/);
  return [pin, signature, `${signature.slice(0, colon)} =>${signature.slice(colon + 1)}`];
}

/** Whether a question's `type:` names the type in a pin, whatever its spacing. */
export function isTypeOf(pin: string, type: string): boolean {
  return spellings(pin).some((spelling) => squeeze(spelling) === squeeze(type));
}
