// Each feature once, in the two engines that tests/browser does not drive. It needs a build.
import { readFileSync } from "node:fs";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { delayScripts, serveWithPolicy } from "../support/hosting.ts";
import { PROGRAMS } from "../support/programs.ts";
import { firefox, webkit } from "./drivers.ts";
import { readerOf } from "./reader.ts";

const GUIDE = "start/how-to-read/";
const PAIR = '[data-example="start/reading-a-pair"]';
const [TS, RUST] = ["ts", "rust"].map((language) => `${PAIR} [data-lang="${language}"]`);
const OUTPUT = readFileSync("examples/start/reading-a-pair/output.txt", "utf8");

describe.for([
  ["Firefox", firefox],
  ["WebKit", webkit],
])("%s", ([, start]) => {
  let server, driver, reader;
  beforeAll(async () => {
    [server, driver] = [await serveWithPolicy("dist"), await start()];
    reader = readerOf(driver, server.url);
  });
  afterAll(async () => {
    await driver?.close();
    server?.close();
  });

  test("a name shows its type", async () => {
    await reader.open(GUIDE);
    await reader.hover(`${TS} [data-hover]`, "seatsLeft");
    await reader.sees('[role="tooltip"]').toContain("const seatsLeft: number");
  });

  test("so it does on a page whose script comes late", async ({ onTestFinished }) => {
    const slow = await delayScripts(server);
    onTestFinished(slow.close);
    const patient = readerOf(driver, slow.url);
    await patient.open(GUIDE);
    await patient.hover(`${TS} [data-hover]`, "seatsLeft");
    await patient.sees('[role="tooltip"]').toContain("const seatsLeft: number");
  });

  test("a selection is copied as the code alone", async () => {
    await reader.open(GUIDE);
    await reader.click(`${TS} pre.code`);
    await reader.on(`${TS} pre.code`, "", (code) => getSelection().selectAllChildren(code));
    await reader.control("c");
    await reader.open("playground/");
    await reader.paste("", "// nothing yet");
    await reader.control("a");
    await reader.control("v");
    await reader.sees(".cm-content").toContain("console.log");
    await reader.sees(".cm-content").not.toMatch(/: number|SEATS_SOLD =/);
  });

  test("an example runs, and can be edited and stopped", async () => {
    await reader.open(GUIDE);
    await reader.click(`${TS} button`, "Run");
    await reader.sees(`${TS} [role="log"]`).toBe(OUTPUT);
    await reader.click(`${TS} button`, "Edit");
    await reader.paste(TS, 'const n: number = "1";\nconsole.log(n);\nfor (;;) {}');
    await reader.sees(`${TS} .editor-errors`).toContain("Line 1, TS2322");
    await reader.click(`${TS} button`, "Run");
    await reader.sees(`${TS} [role="log"]`).toBe("1\n");
    await reader.click(`${TS} button`, "Stop");
    await reader.sees(`${TS} [role="log"]`).toBe("1\nStopped.");
  });

  test.for(PROGRAMS)("$name", async ({ code, shown }) => {
    await reader.open("playground/");
    await reader.paste("", code);
    await reader.click(".pane button", "Run");
    await reader.sees('[role="log"]').toBe(shown);
  });

  test("an exercise is judged", async () => {
    const exercise = '[data-exercise="first-check"]';
    await reader.open(GUIDE);
    await reader.click(`${exercise} button`, "Check");
    await reader.sees(`${exercise} .findings`).toContain("Not there yet");
    await reader.paste(
      exercise,
      readFileSync("examples/exercises/first-check/solution.ts", "utf8"),
    );
    await reader.click(`${exercise} button`, "Check");
    await reader.sees(`${exercise} .findings`).toContain("Solved");
  });

  test("search leads to a section", async () => {
    await reader.open("");
    await reader.click("[data-open-search]");
    await reader.type("while let");
    await reader.click("dialog a", "while let");
    await reader.sees(":target").toContain("while let");
  });

  test("the lab finds a gap and fills it", async () => {
    await reader.open("lab/");
    await reader.paste("", "fn main() { match 1u8 { 0 => {} 2.. => {} } }");
    await reader.sees(".lab-missing").toBe("+1");
    await reader.click(".lab-missing button");
    await reader.sees("[data-verdict]").toMatch(/^Exhaustive/);
  });

  test("Rust runs in the page", async () => {
    await reader.open(GUIDE);
    await reader.click(`${RUST} button`, "Run");
    await reader.click(`${RUST} button`, "Download");
    await reader.sees(`${RUST} [role="log"]`).toBe(OUTPUT);
    expect(await reader.on(`${RUST} [role="alert"]`, "Could not", () => true)).toBeNull();
  });
});
