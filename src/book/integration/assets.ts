import { buildSync, type Format } from "esbuild";
import { cached } from "../cache.ts";
import { environmentFiles, packageCode } from "../analysis/environment.ts";
import { type PackageName, PACKAGES } from "../../core/typescript/program.ts";
import { hashOf } from "../hash.ts";
import { PROJECT, versionOf } from "../project.ts";
import { packageOf } from "./licences.ts";

export type AssetName = "compiler" | "declarations" | "runtime" | PackageName;

export interface Asset {
  /** From the site's base, with a hash of the text in it. */
  path: string;
  text: string;
  /** The folders, from the project's root, of the packages whose code it holds. */
  packages: string[];
}

function bundle(entry: string, format: Format): Omit<Asset, "path"> {
  const { outputFiles, metafile } = buildSync({
    entryPoints: [entry],
    absWorkingDir: PROJECT,
    format,
    bundle: true,
    minify: true,
    write: false,
    metafile: true,
    logLevel: "error",
  });
  const packages = Object.keys(metafile.inputs).flatMap((input) => packageOf(input) ?? []);
  // A package may be linked from elsewhere, and no path of this machine belongs in the cache.
  const names = packages.map((folder) => folder.slice(folder.indexOf("node_modules/")));
  return { text: outputFiles[0]?.text ?? "", packages: [...new Set(names)] };
}

/**
 * Files that the browser fetches as text, to show progress or to hand to the sandbox. They bypass
 * Vite, which would minify the compiler again in every build.
 */
export function buildAssets(): Record<AssetName, Asset> {
  const asset = (name: string, extension: string, content: Omit<Asset, "path">): Asset => ({
    path: `_astro/${name}.${hashOf(content.text).slice(0, 8)}.${extension}`,
    ...content,
  });
  const library = (name: PackageName): Asset =>
    asset(name, "js", {
      text: packageCode(name).replace(/^\/\/# sourceMapp.*/m, ""),
      packages: [`node_modules/${name}`],
    });
  const compiler = cached(
    PROJECT,
    ["compiler", versionOf("typescript"), versionOf("esbuild")],
    () => bundle("typescript", "esm"),
  );
  return {
    compiler: asset("compiler", "js", compiler),
    declarations: asset("declarations", "json", {
      text: JSON.stringify(environmentFiles()),
      packages: ["typescript", ...PACKAGES].map((name) => `node_modules/${name}`),
    }),
    runtime: asset("runtime", "js", bundle("./src/client/typescript/runtime.ts", "iife")),
    "ts-pattern": library("ts-pattern"),
    neverthrow: library("neverthrow"),
  };
}
