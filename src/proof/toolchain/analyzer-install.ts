import { existsSync, globSync } from "node:fs";
import { delimiter, join } from "node:path";
import { runTool } from "./process.ts";
import { EDITION, type Rustc } from "./rustc.ts";

export interface AnalyzerInstall {
  command: string;
  /** The standard library's source, without which every standard type is unknown. */
  library: string;
}

export const INSTALL_ANALYZER = [
  "Recording a twin needs rust-analyzer and the standard library's source. Install them with",
  "  rustup component add rust-analyzer rust-src",
  "or, on Debian, with",
  "  apt-get install rust-web-analyzer rust-web-src",
].join("\n");

const HASHBROWN_FEATURES = ["nightly", "rustc-internal-api"];
const LIBRARY = "lib/rustlib/src/rust/library";

/** Tries each candidate, because rustup puts a proxy on PATH even without the component. */
export async function findAnalyzer(rustc: Rustc): Promise<AnalyzerInstall | undefined> {
  const { RUST_ANALYZER, RUST_SRC_PATH, PATH = "" } = process.env;
  const commands = RUST_ANALYZER
    ? [RUST_ANALYZER]
    : PATH.split(delimiter).map((folder) => join(folder, "rust-analyzer"));
  for (const command of commands) {
    if ((await runTool(command, ["--version"])).status !== 0) continue;
    const library = [RUST_SRC_PATH, join(rustc.sysroot, LIBRARY), join(command, "../..", LIBRARY)]
      .filter((folder) => folder !== undefined)
      .find((folder) => existsSync(join(folder, "core/src/lib.rs")));
    if (library) return { command, library };
  }
  return undefined;
}

/**
 * The contents of rust-project.json. Left alone, the server asks Cargo to describe the standard
 * library, which needs the network. `sysroot_project` describes it instead.
 */
export function describeProject(rustc: Rustc, { library }: AnalyzerInstall, main: string): object {
  // HashMap wraps hashbrown's map. Without that crate, what `get` returns is unknown.
  const hashbrown = globSync("vendor/hashbrown*", { cwd: library }).slice(0, 1);
  const folders = ["core", "alloc", ...hashbrown, "std"];
  const names = folders.map((folder) => folder.replace(/^vendor.*/, "hashbrown"));
  const crates = folders.map((folder, index) => ({
    display_name: names[index],
    root_module: join(library, folder, "src/lib.rs"),
    edition: EDITION,
    deps: names.slice(0, index).map((name, crate) => ({ crate, name })),
    cfg: names[index] === "hashbrown" ? HASHBROWN_FEATURES.map((name) => `feature="${name}"`) : [],
    is_workspace_member: false,
  }));
  return {
    sysroot: rustc.sysroot,
    sysroot_src: library,
    sysroot_project: { crates },
    crates: [{ display_name: "main", root_module: main, edition: EDITION, deps: [] }],
  };
}
