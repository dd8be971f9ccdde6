import { ESLint } from "eslint";
import { expect, test } from "vitest";

const eslint = new ESLint();

/** What the project's real configuration says against `code`, were it saved at `filePath`. */
async function objections(filePath, code) {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  return messages
    .filter(({ ruleId, fatal }) => fatal || /matchbook|restricted/.test(ruleId))
    .map(({ message }) => message)
    .join("\n");
}

test.each([
  ["src/client/a.ts", 'import "fs";', "Node's own modules"],
  ["src/client/a.ts", 'import "node:fs/promises";', "Node's own modules"],
  ["src/client/run/a.ts", 'import "../../book/site/links.ts";', "src/book/site/"],
  ["src/client/a.ts", 'await import("../book/project.ts");', "src/book/"],
  ["src/client/a.ts", "await import(`../book/render/${name}.ts`);", "src/book/render/"],
  ["src/client/a.ts", 'import "/src/proof/example.ts";', "src/proof/"],
  ["src/client/a.ts", 'import "../core/../book/cache.ts";', "src/book/"],
  ["src/client/a.ts", 'new URL("../proof/record.ts", import.meta.url);', "src/proof/"],
  ["src/core/lab/a.ts", 'export * from "../../client/dom.ts";', "src/client/"],
  ["src/core/a.ts", 'import type { Page } from "../book/catalog/page.ts";', "src/book/catalog/"],
  ["src/core/a.ts", 'type A = import("../book/catalog/page.ts").Page;', "src/book/catalog/"],
  ["src/core/a.ts", 'import "path";', "Node's own modules"],
  ["src/book/catalog/a.ts", 'import "../site/book.ts";', "src/book/site/"],
  ["src/book/catalog/a.ts", 'export { a } from "../analysis/model.ts";', "src/book/analysis/"],
  ["src/book/analysis/a.ts", 'import "../render/html.ts";', "src/book/render/"],
  ["src/book/render/a.ts", 'import "../site/book.ts";', "src/book/site/"],
  ["src/book/site/a.ts", 'import "../../components/Example.astro";', "src/components/"],
  ["src/book/site/a.ts", 'import "../../proof/record.ts";', "src/proof/"],
  ["src/book/a.ts", 'import "./catalog/files.ts";', "src/book/catalog/"],
  ["src/book/integration/a.ts", 'import "../../../scripts/build.ts";', "scripts/"],
  ["src/proof/a.ts", 'import "../client/dom.ts";', "src/client/"],
  ["src/pages/a.ts", 'import "../proof/record.ts";', "src/proof/"],
  ["src/components/A.astro", '---\nimport "../proof/record.ts";\n---', "src/proof/"],
  ["src/components/A.astro", '---\nimport "../client/dom.ts";\n---', "src/client/"],
  ["src/components/A.astro", '<script>\nimport "../book/project.ts";\n</script>', "src/book/"],
])("%s may not say %j", async (file, code, target) => {
  expect(await objections(file, code)).toContain(`may not import from ${target}.`);
});

test.each([
  ["src/client/a.ts", "process.exit();"],
  ["src/core/a.ts", "document.title;"],
])("%s has no global for %j", async (file, code) => {
  expect(await objections(file, code)).toContain("Unexpected use of");
});

test.each([
  ["src/client/run/a.ts", 'import "../dom.ts"; import "../../core/once.ts"; import "comlink";'],
  ["src/book/site/a.ts", 'import "node:fs"; import "../catalog/page.ts"; import "../cache.ts";'],
  ["src/components/A.astro", '<script>\nimport "../client/dom.ts";\n</script>'],
])("%s may say %j", async (file, code) => {
  expect(await objections(file, code)).toBe("");
});
