import { AuthoringError } from "../../book/catalog/problem.ts";
import { parseSource } from "../../book/catalog/source.ts";
import { recordLayouts } from "./layout.ts";
import type { Rustc } from "./rustc.ts";

/** The language guarantees this layout: a niche for `None`, in the bytes of the field. */
const SAMPLE = "// @layout: Option<std::num::NonZeroU16>\nfn main() {}";
const EXPECTED = "field 0+2, niche 0+2";

/**
 * rustc's layout reports are unstable, so they are tried on a known type before they are trusted.
 * Gives words for a contributor if this rustc's cannot be read.
 */
export async function layoutTrouble(rustc: Rustc): Promise<string | undefined> {
  try {
    const [layout] = await recordLayouts(rustc, parseSource("rust", "sample.rs", SAMPLE));
    const segments = layout?.rows.flatMap((row) => row.segments) ?? [];
    const found = segments.map(({ kind, offset, size }) => `${kind} ${offset}+${size}`);
    if (found.sort().join(", ") === EXPECTED) return undefined;
  } catch (error) {
    if (!(error instanceof AuthoringError)) throw error;
  }
  return [
    `rustc ${rustc.version} has changed its unstable reports of layouts, so they cannot be read.`,
    "Record layouts with an earlier rustc, or teach src/proof/toolchain/layout.ts the new form.",
  ].join("\n");
}
