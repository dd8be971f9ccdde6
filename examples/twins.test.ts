// The compiled languages have a file of their own, so that they run beside the TypeScript.
import { existsSync } from "node:fs";
import { describe, test } from "vitest";
import { listExamples, loadExample } from "../src/book/catalog/example.ts";
import { PROJECT } from "../src/book/project.ts";
import { proveC, proveRustFix, proveTwin } from "../src/proof/example.ts";
import { hasC } from "../src/proof/toolchain/c.ts";
import { findRustc } from "../src/proof/toolchain/rustc.ts";

const [rustc, cc] = await Promise.all([findRustc(), hasC()]);
const having = (file) => listExamples(PROJECT).filter((id) => existsSync(`examples/${id}/${file}`));

describe.concurrent.each(having("main.rs"))("%s", (id) => {
  test.runIf(rustc)("rustc agrees", () => {
    const example = loadExample(PROJECT, id);
    return proveTwin(example, example.rust, rustc);
  });
});

describe.concurrent.each(having("fixed.rs"))("%s", (id) => {
  test.runIf(rustc)("rustc agrees with its fix", () => {
    const example = loadExample(PROJECT, id);
    return proveRustFix(example, example.fixed.rust, rustc);
  });
});

describe.concurrent.each(having("main.c"))("%s", (id) => {
  test.runIf(cc)("the C compiler agrees", () => {
    const example = loadExample(PROJECT, id);
    return proveC(example, example.c);
  });
});
