import { join } from "node:path";
import { AuthoringError } from "../../book/catalog/problem.ts";
import { parseDiagnostics } from "../../core/rust/diagnostics.ts";
import type { RustEngine } from "../../core/rust/engine.ts";
import { inScratch, runProgram } from "./process.ts";
import { compile, type Rustc } from "./rustc.ts";

/** The real rustc, in the shape that the judge of exercises takes. */
export function nativeEngine(rustc: Rustc): RustEngine {
  return {
    check: (code) =>
      inScratch({ "main.rs": code }, async (cwd) =>
        parseDiagnostics((await compile(rustc, cwd, ["--emit=metadata"])).stderr, code),
      ),

    run: (code, write) =>
      inScratch({ "main.rs": code }, async (cwd) => {
        const built = await compile(rustc, cwd);
        if (built.status !== 0) return { title: "Did not build", detail: built.stderr };
        try {
          const { status, stdout, stderr } = await runProgram("The answer", join(cwd, "main"), []);
          write(stdout, "stdout");
          write(stderr, "stderr");
          return status === 0 ? undefined : { title: `Ended with status ${status}` };
        } catch (error) {
          if (error instanceof AuthoringError)
            return { title: "Stopped", detail: error.problems[0]?.what };
          throw error;
        }
      }),
  };
}
