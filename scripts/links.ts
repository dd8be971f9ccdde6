// npm run links [-- --publish]: checks the links of dist/ and the list of published addresses.
import { existsSync, writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { readText } from "../src/book/catalog/files.ts";
import { formatProblem } from "../src/book/catalog/problem.ts";
import { PROJECT } from "../src/book/project.ts";
import { loadRedirects } from "../src/book/site/redirects.ts";
import { readBuiltSite } from "./site/built.ts";
import { checkLinks } from "./site/links.ts";
import { addressesOf, checkPublished, PUBLISHED_FILE } from "./site/published.ts";

const { values } = parseArgs({ options: { publish: { type: "boolean" } } });
if (!existsSync("dist/site.json")) {
  console.error("There is no built site in dist/. Run `npm run build`.");
  process.exit(1);
}

const site = readBuiltSite("dist");
const published = (readText(PROJECT, PUBLISHED_FILE) ?? "").split("\n").filter(Boolean);
const problems = [...checkLinks(site), ...checkPublished(site, published, loadRedirects(PROJECT))];
if (problems.length > 0) {
  console.error(problems.map(formatProblem).join("\n\n"));
  process.exit(1);
}
console.log(
  `The links of ${site.pages.length} pages and ${published.length} published addresses hold.`,
);

const all = [...new Set([...published, ...addressesOf(site)])].sort();
const added = all.length - published.length;
if (values.publish) {
  writeFileSync(PUBLISHED_FILE, `${all.join("\n")}\n`);
  console.log(`Added ${added} to ${PUBLISHED_FILE}.`);
} else if (added > 0) {
  console.log(`New addresses: ${added}. Before publishing, run \`npm run links -- --publish\`.`);
}
