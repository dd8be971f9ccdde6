// The files of the page's Rust compiler, as npm installed them.
import { globSync } from "node:fs";
import { basename, join } from "node:path";
import { isNeeded, PACKAGE } from "../core/rust/miri/build.ts";
import { PROJECT } from "./project.ts";

function readSetting(value = "true"): boolean {
  if (/^(true|1|on|)$/i.test(value)) return true;
  if (/^(false|0|off)$/i.test(value)) return false;
  throw new Error(`RUST_IN_PAGE is "${value}". Set it to false to leave the compiler out.`);
}

/** Whether the site carries the compiler. */
export const RUST_IN_PAGE: boolean = readSetting(process.env.RUST_IN_PAGE);

/** Each is gzipped. `name` is what it is called once unpacked. */
export function rustArchives(): { name: string; file: string }[] {
  const folder = join(PROJECT, "node_modules", PACKAGE);
  return globSync("**/*.gz", { cwd: folder })
    .filter((file) => isNeeded(basename(file)))
    .sort()
    .map((file) => ({ name: basename(file, ".gz"), file: join(folder, file) }));
}
