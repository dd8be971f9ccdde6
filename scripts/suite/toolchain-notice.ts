// Vitest's global set-up: says plainly what this machine could not re-verify.
import { listExamples } from "../../src/book/catalog/example.ts";
import { readText } from "../../src/book/catalog/files.ts";
import { parseRecording } from "../../src/book/catalog/recording.ts";
import { PROJECT } from "../../src/book/project.ts";
import { hasC } from "../../src/proof/toolchain/c.ts";
import { findRustc, whyNoRustc } from "../../src/proof/toolchain/rustc.ts";

async function rustNotice(): Promise<string | undefined> {
  const rustc = await findRustc();
  if (!rustc) {
    const why = await whyNoRustc();
    if (process.env.MATCHBOOK_REQUIRE_RUST) throw new Error(`rustc is required. ${why}`);
    return `The Rust twins were NOT recompiled, only checked against their recordings.\nThe Rust exercises were NOT judged. ${why}`;
  }
  const others = listExamples(PROJECT)
    .map((id) => parseRecording(readText(PROJECT, `examples/${id}/rust.json`))?.rustc)
    .filter((version) => version && version !== rustc.version);
  if (others.length === 0) return undefined;
  return [
    `This is rustc ${rustc.version}. Twins recorded with ${[...new Set(others)].join(" or ")}: ${others.length}.`,
    "Their codes, lines and output were compared, but NOT the wording of their messages.",
  ].join("\n");
}

export default async function setup(): Promise<() => void> {
  const notices = [await rustNotice()];
  if (!(await hasC())) notices.push("No cc was found, so the C listings were NOT recompiled.");
  return () => notices.forEach((notice) => notice && console.warn(`${notice}\n`));
}
