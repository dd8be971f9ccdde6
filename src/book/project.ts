// The checkout, and the packages installed in it.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { once } from "../core/once.ts";
import type { Compiler } from "../core/typescript/options.ts";

/** npm runs every script here. `import.meta` would not do: Astro moves this module to build. */
export const PROJECT = process.cwd();

/** Loads a package when it is first needed, so that a build with a warm cache never pays for it. */
export const requireLazily: NodeJS.Require = createRequire(join(PROJECT, "package.json"));

export const compiler: () => Compiler = once(() => requireLazily("typescript") as Compiler);

export function versionOf(name: string): string {
  const manifest = readFileSync(join(PROJECT, "node_modules", name, "package.json"), "utf8");
  return (JSON.parse(manifest) as { version: string }).version;
}
