import type { Analysis, Report } from "./analyse.ts";
import type { Unreachable } from "./coverage/reachability.ts";
import { count, inWords } from "./lists.ts";
import type { Span } from "./problem.ts";

/** Something to say about a place in the source. Backticks in the message mark code. */
export interface Finding {
  severity: "error" | "warning";
  message: string;
  span: Span;
}

export function headline(analysis: Analysis): string {
  if (analysis.verdict === "error") {
    const { kind } = analysis.problem;
    if (kind === "budget") return "No verdict: too large for the lab.";
    return kind === "invalid" ? "This does not compile." : "No verdict: the lab cannot check this.";
  }
  const { verdict, missing, abridged, unreachable } = analysis;
  const gaps = abridged
    ? "many patterns are"
    : `${count(missing.length, "pattern")} ${missing.length > 1 ? "are" : "is"}`;
  const coverage =
    verdict === "exhaustive"
      ? "Exhaustive: every value has an arm."
      : `Not exhaustive: ${gaps} missing.`;
  return unreachable.length > 0 ? `${coverage} Some code can never run.` : coverage;
}

/** In the order of the source. */
export function findings(analysis: Analysis): Finding[] {
  if (analysis.verdict === "error") return [{ severity: "error", ...analysis.problem }];
  const dead = analysis.unreachable.map((item) => {
    return { span: item.span, message: explain(item, analysis) };
  });
  return [...analysis.program.warnings, ...dead]
    .map((warning): Finding => ({ severity: "warning", ...warning }))
    .sort((a, b) => a.span.from - b.span.from);
}

function explain({ kind, arm, span, hiddenBy }: Unreachable, { program }: Report): string {
  const text = program.source.slice(span.from, span.to);
  const subject =
    kind === "arm"
      ? `Arm ${arm + 1} can never run`
      : `In arm ${arm + 1}, \`${text}\` is never reached`;
  if (hiddenBy.length === 0) return `${subject}: the type has no values.`;
  const others = hiddenBy.filter((index) => index !== arm).map((index) => index + 1);
  const culprits = [
    ...(others.length > 0 ? [`${others.length > 1 ? "arms" : "arm"} ${inWords(others)}`] : []),
    ...(hiddenBy.includes(arm) ? ["an earlier alternative"] : []),
  ];
  return `${subject}: its values go to ${inWords(culprits)}.`;
}
