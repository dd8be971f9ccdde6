// npm run format [-- --check] [path ...]: Prettier for all it knows, rustfmt for the twins.
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { listFiles } from "../src/book/catalog/files.ts";
import { PROJECT, requireLazily } from "../src/book/project.ts";

const { values, positionals } = parseArgs({
  options: { check: { type: "boolean" } },
  allowPositionals: true,
});
const paths = positionals.length > 0 ? positionals : ["."];

const prettier = spawnSync(
  process.execPath,
  [
    requireLazily.resolve("prettier/bin/prettier.cjs"),
    values.check ? "--check" : "--write",
    "--log-level=warn",
    "--no-error-on-unmatched-pattern",
    "--ignore-unknown",
    ...paths,
  ],
  { stdio: "inherit" },
);
if (prettier.status !== 0) process.exitCode = 1;

const twins = listFiles(PROJECT, "examples")
  .map((file) => `examples/${file}`)
  .filter((file) => file.endsWith(".rs"))
  .filter((file) => paths.some((path) => resolve(file).startsWith(resolve(path))));

for (const file of twins) {
  const input = readFileSync(file, "utf8");
  const { error, status, stdout } = spawnSync("rustfmt", { input, encoding: "utf8" });
  if (error) {
    console.error(
      "The twins were not formatted: install rustfmt (`rustup component add rustfmt`).",
    );
    if (values.check) process.exitCode = 1;
    break;
  }
  // rustfmt cannot read a twin whose lesson is a syntax error. The suite judges that one.
  if (status !== 0 || stdout === input) continue;
  if (values.check) {
    console.error(`${file} is not formatted. Run \`npm run format\`.`);
    process.exitCode = 1;
  } else {
    writeFileSync(file, stdout);
    console.log(`formatted ${file}`);
  }
}
