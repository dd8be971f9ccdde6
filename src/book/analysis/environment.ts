import { readFileSync } from "node:fs";
import { join } from "node:path";
import { listFiles } from "../catalog/files.ts";
import { BASE_OPTIONS } from "../../core/typescript/options.ts";
import { type Files, GLOBALS, type PackageName, PACKAGES } from "../../core/typescript/program.ts";
import { once } from "../../core/once.ts";
import { hashOf } from "../hash.ts";
import { PROJECT, requireLazily, versionOf } from "../project.ts";

const read = (path: string): string => readFileSync(join(PROJECT, path), "utf8");

/** Changes whenever the same program could be analysed differently. */
export function environmentKey(): string {
  return hashOf(JSON.stringify([installed(), BASE_OPTIONS, read("examples/globals.d.ts")]));
}

const installed = once(() => ["typescript", "twoslash", ...PACKAGES].map(versionOf));

/** Every declaration file that a program can see, by virtual path. */
export function environmentFiles(): Files {
  const files: Files = { [GLOBALS]: read("examples/globals.d.ts") };
  const addLib = (name: string): void => {
    if (`/lib.${name}.d.ts` in files) return;
    const text = read(`node_modules/typescript/lib/lib.${name}.d.ts`);
    files[`/lib.${name}.d.ts`] = text;
    for (const [, next = ""] of text.matchAll(/<reference lib="(.+?)"/g)) addLib(next);
  };
  BASE_OPTIONS.lib.forEach(addLib);

  for (const name of PACKAGES) {
    const dist = `node_modules/${name}/dist`;
    for (const file of listFiles(PROJECT, dist).filter((path) => path.endsWith(".d.ts"))) {
      files[`/node_modules/${name}/${file}`] = read(`${dist}/${file}`);
    }
  }
  return files;
}

/** A package's CommonJS build. */
export function packageCode(name: PackageName): string {
  return readFileSync(requireLazily.resolve(name), "utf8");
}
