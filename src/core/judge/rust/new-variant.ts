import type { RustEngine } from "../../rust/engine.ts";
import { itemsOf, withMain } from "../../rust/items.ts";

/** Adds a variant to the answer's enum. Gives what is wrong if no pattern in `breaks` objects. */
export async function tryNewVariant(
  engine: RustEngine,
  answer: string,
  [type, variant, breaks]: string[],
): Promise<string | undefined> {
  const found = itemsOf("enum", answer).find(({ name }) => name.text === type);
  const last = found?.body.at(-2);
  if (!last) return `Declare \`enum ${type}\`, so that a variant can be added.`;

  const addition = `${/^[{,]$/.test(last.text) ? "" : ","} ${variant}`;
  const extended = answer.slice(0, last.to) + addition + answer.slice(last.to);
  const functions = itemsOf("fn", extended);
  const wanted = new Set([breaks]);
  for (const name of wanted) {
    for (const { body } of functions.filter((item) => item.name.text === name)) {
      for (const { text } of body) wanted.add(text);
      // Formatting a value calls its `fmt` without naming it.
      if (body.some(({ text }) => /^(to_string|format|write|writeln)$/.test(text)))
        wanted.add("fmt");
    }
  }

  const gaps = (await engine.check(withMain(extended))).filter(({ code }) =>
    /^E000[45]$/.test(code),
  );
  const noticed = functions.some(
    ({ name, body }) =>
      wanted.has(name.text) &&
      gaps.some(({ origin }) => name.from < origin && origin < (body.at(-1)?.to ?? 0)),
  );
  if (noticed) return undefined;
  return `With \`${variant}\` added to \`${type}\`, \`${breaks}\` still compiles.`;
}
