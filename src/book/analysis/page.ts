import { visit } from "unist-util-visit";
import { loadExample } from "../catalog/example.ts";
import { didYouMean } from "../catalog/files.ts";
import type { Inventory } from "../catalog/inventory.ts";
import type { Page } from "../catalog/page.ts";
import type { Problem } from "../catalog/problem.ts";
import { checkLookups } from "./lookups.ts";

/** For each component that shows a file: the prop that names it, and where such names come from. */
export const REFERENCES: Record<string, [prop: string, kind: keyof Inventory] | undefined> = {
  Example: ["id", "examples"],
  Question: ["id", "examples"],
  Layout: ["id", "examples"],
  Exercise: ["id", "exercises"],
  MatchLab: ["preset", "presets"],
};

export function checkPage(root: string, page: Page, inventory: Inventory): Problem[] {
  const problems = [...checkFences(page), ...checkReferences(root, page, inventory)];
  return problems.length > 0 ? problems : checkLookups(root, page);
}

function checkFences({ file, tree }: Page): Problem[] {
  const problems: Problem[] = [];
  visit(tree, "code", ({ lang, position }) => {
    if (!/^(tsx?|typescript|rs|rust)$/i.test(lang ?? "")) return;
    problems.push({
      file,
      line: position?.start.line,
      what: `has a \`${lang}\` code fence, which no compiler checks.`,
      mend: 'Move the code to examples/ and write <Example id="chapter/name" />.',
    });
  });
  return problems;
}

function checkReferences(root: string, { file, uses }: Page, inventory: Inventory): Problem[] {
  const seen = new Set<string>();
  return uses.flatMap(({ component, props, line }): Problem[] => {
    const reference = REFERENCES[component];
    if (!reference) return [];
    const [prop, kind] = reference;
    const name = props[prop] ?? "";
    const tag = `<${component} ${prop}="${name}">`;
    const problem = (what: string, mend: string): Problem[] => [
      { file, line, what: `${tag} ${what}`, mend },
    ];

    if (!inventory[kind].includes(name)) {
      const mend = `${didYouMean(name, inventory[kind])}If not, add it under examples/.`;
      return problem("names something that does not exist.", mend);
    }
    if (component === "Layout") {
      const recorded = loadExample(root, name).rust?.layouts ?? [];
      const found = props.type ? recorded.includes(props.type) : recorded.length > 0;
      const mend = `Add \`// @layout: ${props.type ?? "TheType"}\` to its main.rs, and record it.`;
      return found ? [] : problem("has no such layout.", mend);
    }
    if (component === "Question" && !loadExample(root, name).question) {
      return problem("has no question.yaml.", "Add one, as docs/exercises.md describes.");
    }
    if (seen.has(kind + name)) return problem("appears twice.", "Link to its anchor instead.");
    seen.add(kind + name);
    return [];
  });
}
