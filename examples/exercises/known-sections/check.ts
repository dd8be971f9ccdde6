import {
  behaviour,
  equal,
  returns,
  types,
} from "../../lib/check.ts";
import {
  parseSection,
  type Section,
  SECTIONS,
} from "./solution.ts";

const names = ["news", "sport", "culture"] as const;

behaviour("Each section is listed and recognised", () => {
  equal("SECTIONS", SECTIONS, names);
  for (const name of names)
    returns(parseSection, [name], name);
});

behaviour("Any other text gives `undefined`", () => {
  for (const text of [
    "",
    "sports",
    "News",
    " news",
    "toString",
  ]) {
    returns(parseSection, [text], undefined);
  }
});

types("Only the three names are a `Section`", () => {
  const all: readonly Section[] = names;
  const parsed: Section | undefined = parseSection("");
  // @ts-expect-error `"weather"` as a section
  const other: Section = "weather";
});

types("The list cannot be changed", () => {
  // @ts-expect-error `SECTIONS.pop()`
  SECTIONS.pop();
});
