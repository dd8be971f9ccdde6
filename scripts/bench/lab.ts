import { analyse, type Analysis } from "../../src/core/lab/analyse.ts";
import { matchOn, pigeonholes } from "../../src/core/lab/fixtures.ts";

const ARMS = 50;
const RUNS = 21;

/** Median times from source text to a verdict on 50 arms, and to a refusal on the step budget. */
export function measureLab(): { arms: number; medianMs: number; refusalMs: number } {
  const methods = ["Get", "Put", "Post", "Patch", "Delete"];
  // Neighbouring ranges overlap, so that no arm can be judged without the others.
  const arms = Array.from({ length: ARMS }, (_, n) => {
    const method = `Method::${methods[n % 5]} | Method::${methods[(n + 2) % 5]}`;
    return `(${method}, Some(${n * 10}..=${n * 10 + 45}), ${["true", "false", "_"][n % 3]}) => ${n},`;
  });
  const definition = `enum Method { ${methods.join(", ")} }`;
  const source = matchOn("(Method, Option<u16>, bool)", arms.join("\n"), definition);
  return {
    arms: ARMS,
    medianMs: median(source, ({ verdict }) => verdict === "missing"),
    refusalMs: median(
      pigeonholes(5),
      (result) => result.verdict === "error" && result.problem.kind === "budget",
    ),
  };
}

function median(source: string, isExpected: (analysis: Analysis) => boolean): number {
  const times = Array.from({ length: RUNS }, () => {
    const start = performance.now();
    if (!isExpected(analyse(source))) throw new Error("The lab's benchmark got the wrong verdict.");
    return performance.now() - start;
  });
  return times.sort((a, b) => a - b)[(RUNS - 1) / 2] ?? NaN;
}
