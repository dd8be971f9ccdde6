import { slug } from "github-slugger";
import { shownExamples } from "../analysis/lookups.ts";
import type { Page } from "../catalog/page.ts";
import { getExample } from "./book.ts";

export interface ErrorEntry {
  code: string;
  kind: "TypeScript errors" | "Rust errors" | "Rust lints";
  cases: { page: Page; example: string; message: string; cause: string; fix: string }[];
  /** The other lessons that show the code, each with its first such example. */
  also: { page: Page; example: string }[];
}

function messageIn(example: string, code: string): string | undefined {
  const diagnostics = getExample(example).panes.flatMap((pane) => pane.diagnostics);
  return diagnostics.find((found) => found.code === code)?.message.split("\n")[0];
}

export function errorIndex(lessons: Page[]): ErrorEntry[] {
  const all = lessons.flatMap((page) => page.data.errors.map((entry) => ({ ...entry, page })));
  const shown = lessons.flatMap((page) =>
    shownExamples(page).flatMap((example) =>
      getExample(example).panes.flatMap(({ diagnostics }) =>
        diagnostics.map(({ code }) => ({ page, example, code })),
      ),
    ),
  );
  return [...Map.groupBy(all, ({ code }) => code)]
    .sort(([a], [b]) => a.localeCompare(b, "en", { numeric: true }))
    .map(([code, entries]) => ({
      code,
      kind: /^TS/.test(code)
        ? "TypeScript errors"
        : /^E\d/.test(code)
          ? "Rust errors"
          : "Rust lints",
      cases: entries.map((entry) => ({ ...entry, message: messageIn(entry.example, code) ?? "" })),
      also: lessons
        .filter((page) => !entries.some((entry) => entry.page === page))
        .flatMap((page) => shown.find((use) => use.page === page && use.code === code) ?? []),
    }));
}

export interface GlossaryEntry {
  term: string;
  meaning: string;
  anchor: string;
  page: Page;
}

export function glossary(lessons: Page[]): GlossaryEntry[] {
  const plain = (term: string): string => term.replace(/^\W+/, "");
  return lessons
    .flatMap((page) =>
      page.data.glossary.map((entry) => ({ ...entry, page, anchor: `term-${slug(entry.term)}` })),
    )
    .sort((a, b) => plain(a.term).localeCompare(plain(b.term), "en"));
}
