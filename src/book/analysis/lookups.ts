import { loadExample } from "../catalog/example.ts";
import type { Page } from "../catalog/page.ts";
import type { Problem } from "../catalog/problem.ts";
import type { Source } from "../catalog/source.ts";

/** The ids of the examples that a page shows, questions included. */
export function shownExamples({ uses }: Page): string[] {
  return uses
    .filter(({ component }) => component === "Example" || component === "Question")
    .map(({ props }) => props.id ?? "");
}

/** The compiler codes that an example declares. The suite holds it to them. */
export function declaredCodes(root: string, id: string): string[] {
  const { ts, rust } = loadExample(root, id);
  const marked = rust?.markers.map(({ code }) => code) ?? [];
  return [...new Set([...(ts?.errors.codes ?? []), ...marked])].filter(Boolean);
}

/** Whether `source` holds the pieces of `quotation` in order, whatever its line breaks. */
function quotes(quotation: string, source: Source | undefined): boolean {
  const bare = (text: string): string => text.replace(/\s+/g, "").replace(/[,;](?=[)\]}]|$)/g, "");
  const code = bare(source?.code ?? "");
  let from = 0;
  return quotation.split("…").every((piece) => {
    const index = code.indexOf(bare(piece), from);
    from = index + bare(piece).length;
    return index >= 0;
  });
}

/** Holds a lesson's entries for the look-up pages to what its examples really contain. */
export function checkLookups(root: string, page: Page): Problem[] {
  const { cheatsheet, differences, errors } = page.data;
  const shown = shownExamples(page);
  const problem = (what: string, mend: string): Problem => ({ file: page.file, what, mend });

  const elsewhere = [...cheatsheet, ...differences, ...errors]
    .filter(({ example }) => !shown.includes(example))
    .map(({ example }) =>
      problem(`the front matter cites "${example}".`, "Cite an example that this page shows."),
    );
  if (elsewhere.length > 0) return elsewhere;

  const misquoted = cheatsheet.flatMap((row) => {
    if (!row.ts === !row.instead) {
      return [problem(`the cheat sheet row "${row.task}" is unclear.`, "Give `ts` or `instead`.")];
    }
    const example = loadExample(root, row.example);
    return (["rust", "ts"] as const)
      .filter((language) => !quotes(row[language] ?? "", example[language]))
      .map((language) =>
        problem(
          `the cheat sheet quotes \`${row[language]}\`, which is not in ${row.example}.`,
          "Quote the example exactly, with … for what you leave out.",
        ),
      );
  });

  const invented = errors
    .filter(({ code, example }) => !declaredCodes(root, example).includes(code))
    .map(({ code, example }) =>
      problem(`\`errors\` lists ${code}, which ${example} does not show.`, "Correct the entry."),
    );
  return [...misquoted, ...invented];
}

/** The codes that a page shows without giving their cause and fix. */
export function unexplainedCodes(root: string, page: Page): string[] {
  const codes = new Set(shownExamples(page).flatMap((id) => declaredCodes(root, id)));
  return [...codes].filter((code) => !page.data.errors.some((entry) => entry.code === code));
}
