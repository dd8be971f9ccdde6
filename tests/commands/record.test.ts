import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { listFiles } from "../../src/book/catalog/files.ts";
import { runTool } from "../../src/proof/toolchain/process.ts";
import { script, smallProject, succeed } from "../support/project.ts";
import { inExample } from "../support/scratch.ts";

const files = inExample("start/demo", {
  "main.ts": 'console.log("é🦀 tea");',
  "main.rs": `fn main() {
    let order = Some(String::from("tea"));
    if let ("é🦀", Some(label)) = ("é🦀", &order) {
        println!("é🦀 {label}");
    }
}`,
});
const stamps = (root) =>
  listFiles(root, "examples").map((file) => [file, statSync(join(root, "examples", file)).mtimeMs]);

test("recording finds the types of bindings, and a second run rewrites nothing", async () => {
  const root = smallProject(files);
  const { text } = await succeed(root, "record", ["examples/start/demo/"]);
  expect(text).toMatch(
    /\[1\/1\] start\/demo[^]*created examples\/start\/demo\/output\.txt[^]*\+ é🦀 tea/,
  );

  const { hovers } = JSON.parse(readFileSync(join(root, "examples/start/demo/rust.json"), "utf8"));
  const code = files["examples/start/demo/main.rs"];
  expect(hovers["let label: &String"]).toBe(
    `${code.indexOf("label")} ${code.lastIndexOf("label")}`,
  );

  const before = stamps(root);
  expect((await succeed(root, "record", ["start/demo"])).text).toContain("Files changed: 0");
  expect(stamps(root)).toEqual(before);
});

test.each([
  ["RUST_ANALYZER", /rustup component add rust-analyzer rust-src/],
  ["RUSTC", /needs rustc/],
])("without %s, recording says what to install and writes nothing", async (name, message) => {
  const root = smallProject({
    ...files,
    ...inExample("start/a-plain", { "main.ts": "console.log(1);" }),
  });
  const before = stamps(root);
  const { status, text } = await script(root, "record", [], { [name]: "absent" });
  expect([status, text]).toEqual([1, expect.stringMatching(message)]);
  expect(stamps(root)).toEqual(before);
});

test("an unknown id is answered with the nearest", async () => {
  const { status, text } = await script(smallProject(), "record", ["start/parcel"]);
  expect([status, text]).toEqual([1, expect.stringContaining('"start/parcel-status"')]);
});

test("without rustc the suite passes and says so, unless Rust is required", async () => {
  const root = smallProject();
  const files = ["examples/examples", "examples/twins"];
  const suite = (MATCHBOOK_REQUIRE_RUST) =>
    runTool(process.execPath, ["node_modules/vitest/vitest.mjs", "run", ...files], {
      cwd: root,
      env: { RUSTC: "absent", MATCHBOOK_REQUIRE_RUST },
    });
  expect(await suite("")).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("NOT recompiled"),
  });
  expect(await suite("1")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("rustc is required"),
  });
});
