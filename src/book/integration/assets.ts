import { readFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync, type Format } from "esbuild";
import { cached } from "../cache.ts";
import { environmentFiles, packageCode } from "../analysis/environment.ts";
import type { PackageName } from "../../core/typescript/program.ts";
import { hashOf } from "../hash.ts";
import { PROJECT, versionOf } from "../project.ts";

export type AssetName = "compiler" | "declarations" | "runtime" | PackageName;

export interface Asset {
  /** From the site's base, with a hash of the text in it. */
  path: string;
  text: string;
}

function bundle(entry: string, format: Format): string {
  const { outputFiles } = buildSync({
    entryPoints: [entry],
    absWorkingDir: PROJECT,
    format,
    bundle: true,
    minify: true,
    write: false,
    logLevel: "error",
  });
  return outputFiles?.[0]?.text ?? "";
}

/**
 * Files that the browser fetches as text, to show progress or to hand to the sandbox. They bypass
 * Vite, which would minify the compiler again in every build.
 */
export function buildAssets(): Record<AssetName, Asset> {
  const asset = (name: string, extension: string, text: string): Asset => ({
    path: `_astro/${name}.${hashOf(text).slice(0, 8)}.${extension}`,
    text,
  });
  const licensed = (name: PackageName): string => {
    const licence = readFileSync(join(PROJECT, "node_modules", name, "LICENSE"), "utf8");
    return `/*! ${name}\n${licence}*/\n${packageCode(name).replace(/^\/\/# sourceMapp.*/m, "")}`;
  };
  const compiler = cached(
    PROJECT,
    ["compiler", versionOf("typescript"), versionOf("esbuild")],
    () => bundle("typescript", "esm"),
  );
  return {
    compiler: asset("compiler", "js", compiler),
    declarations: asset("declarations", "json", JSON.stringify(environmentFiles())),
    runtime: asset("runtime", "js", bundle("./src/client/run/runtime.ts", "iife")),
    "ts-pattern": asset("ts-pattern", "js", licensed("ts-pattern")),
    neverthrow: asset("neverthrow", "js", licensed("neverthrow")),
  };
}
