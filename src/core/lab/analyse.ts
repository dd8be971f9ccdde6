import { BUDGET } from "./budget.ts";
import { checkProgram } from "./check/program.ts";
import { ANY, createStepMeter, rootColumn } from "./coverage/matrix.ts";
import { findUnreachable, type Unreachable } from "./coverage/reachability.ts";
import { witnesses } from "./coverage/usefulness.ts";
import { printShape } from "./print.ts";
import { attempt, type Problem } from "./problem.ts";
import type { Program } from "./program.ts";

export interface Report {
  verdict: "exhaustive" | "missing";
  program: Program;
  /** Patterns that, added in this order, make the match exhaustive. */
  missing: string[];
  /** There were too many to list, so the last of `missing` is a `_` that stands for the rest. */
  abridged: boolean;
  unreachable: Unreachable[];
}

export type Analysis = Report | { verdict: "error"; problem: Problem };

/** The lab's entry point. The picture, the trace and the TypeScript all start from its report. */
export function analyse(source: string): Analysis {
  const result = attempt(() => judge(checkProgram(source)));
  return result.ok ? result.value : { verdict: "error", problem: result.problem };
}

function judge(program: Program): Report {
  const meter = createStepMeter(program);
  const unguarded = program.arms.filter(({ guard }) => !guard).map(({ pattern }) => pattern);
  const gaps = witnesses(unguarded, ANY, rootColumn(program), BUDGET.suggestions + 1, meter);
  const abridged = gaps.length > BUDGET.suggestions;
  const shapes = abridged ? [...gaps.slice(0, BUDGET.suggestions - 1), null] : gaps;
  return {
    verdict: gaps.length > 0 ? "missing" : "exhaustive",
    program,
    missing: shapes.map((shape) => printShape(shape, program.type, program.spell)),
    abridged,
    unreachable: findUnreachable(program, meter),
  };
}
