// Vitest's global set-up: says plainly what this machine could not re-verify.
import { hasC } from "../src/proof/toolchain/c.ts";
import { findRustc, INSTALL_RUST } from "../src/proof/toolchain/rustc.ts";

export default async function setup(): Promise<() => void> {
  const notices: string[] = [];
  if (!(await findRustc())) {
    if (process.env.MATCHBOOK_REQUIRE_RUST) throw new Error(`rustc is required. ${INSTALL_RUST}`);
    notices.push(
      "No recent rustc was found, so the Rust twins were NOT recompiled.",
      `They were checked against their recordings only. ${INSTALL_RUST}`,
    );
  }
  if (!(await hasC())) notices.push("No cc was found, so the C listings were NOT recompiled.");
  return () => {
    if (notices.length > 0) console.warn(`${notices.join("\n")}\n`);
  };
}
