// The files of the page's Rust compiler, as npm installed them.
import { globSync } from "node:fs";
import { basename, join } from "node:path";
import { isNeeded, PACKAGE } from "../core/rust/miri/build.ts";
import { PROJECT } from "./project.ts";

/** Each is gzipped. `name` is what it is called once unpacked. */
export function rustArchives(): { name: string; file: string }[] {
  const folder = join(PROJECT, "node_modules", PACKAGE);
  return globSync("**/*.gz", { cwd: folder })
    .filter((file) => isNeeded(basename(file)))
    .sort()
    .map((file) => ({ name: basename(file, ".gz"), file: join(folder, file) }));
}
