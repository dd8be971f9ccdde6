import { join } from "node:path";
import { AuthoringError } from "../../book/catalog/problem.ts";
import type { Layout } from "../../book/catalog/recording.ts";
import type { Source } from "../../book/catalog/source.ts";
import { completeRows, parseMarking, parseTypeSizes } from "./layout-report.ts";
import { inScratch, runTool } from "./process.ts";
import { EDITION, type Rustc } from "./rustc.ts";

/** A program that prints what `size_of` and `align_of` say of each type, after a pointer's. */
function measuringProgram({ code, layouts }: Source): string {
  const lines = ["usize", ...layouts].map(
    (type) =>
      `println!("{} {} {}", size_of::<${type}>(), align_of::<${type}>(), std::any::type_name::<${type}>());`,
  );
  return `${code.replace(/\bfn main\b/, "fn original_main")}fn main() { ${lines.join("")} }`;
}

/** A program whose compile errors are the layouts of the types. */
function dumpingProgram({ version }: Rustc, { code, layouts }: Source): string {
  const attribute = version.startsWith("1.95.") ? "rustc_layout" : "rustc_dump_layout";
  const probes = layouts.map(
    (type, index) => `#[${attribute}(debug)] type Probe${index} = ${type};`,
  );
  return `#![feature(rustc_attrs)]\n${code}${probes.join("\n")}`;
}

/** Asks rustc how it lays out each type named by `// @layout:`. */
export function recordLayouts(rustc: Rustc, source: Source): Promise<Layout[]> {
  const files = {
    "measure.rs": measuringProgram(source),
    "dump.rs": dumpingProgram(rustc, source),
  };
  const fail = (what: string): never => {
    const mend = "Name a struct, enum or union that is visible at the file's top level.";
    throw new AuthoringError({ file: source.file, what: `\`// @layout\`: ${what}`, mend });
  };

  return inScratch(files, async (cwd) => {
    // Both reports are unstable features. This variable unlocks them on a stable compiler.
    const options = { cwd, env: { RUSTC_BOOTSTRAP: "1" } };
    const compile = (...args: string[]) =>
      runTool(rustc.command, [`--edition=${EDITION}`, "-Awarnings", ...args], options);

    const report = await compile("-Zprint-type-sizes", "measure.rs");
    if (report.status !== 0) fail(`the types could not be measured.\n${report.stderr}`);
    const [pointer = [], ...measured] = (await runTool(join(cwd, "measure"), [])).stdout
      .split("\n")
      .map((line) => line.split(" "));
    const dumped = await compile("dump.rs");
    const dumps = dumped.stderr.split("layout_of(").slice(1);
    if (dumps.length !== source.layouts.length) fail(`rustc gave no layout.\n${dumped.stderr}`);

    return source.layouts.map((type, index) => {
      const [size, align, ...name] = measured[index] ?? [];
      const layout =
        parseTypeSizes(report.stdout, name.join(" ")) ?? fail(`${type} has no report.`);
      if (layout.size !== Number(size) || layout.align !== Number(align)) {
        fail(`rustc reports ${layout.size} bytes for ${type}, but size_of gives ${size}.`);
      }
      const marking = parseMarking(dumps[index] ?? "", Number(pointer[0]));
      return { ...layout, type, rows: completeRows(layout, marking) };
    });
  });
}
