import { expect } from "vitest";
import type { Analysis, Report } from "../../src/core/lab/analyse.ts";
import { addArms, applyEdits } from "../../src/core/lab/edit.ts";
import type { Finding } from "./rustc.ts";

/** The source with every suggested pattern added. */
export function complete({ program, missing }: Report): string {
  return applyEdits(program.source, addArms(program, missing));
}

export function rustVerdict(findings: Finding[]): Analysis["verdict"] {
  const errors = findings.filter(({ isError }) => isError);
  if (errors.length === 0) return "exhaustive";
  return errors.every(({ code }) => code === "E0004") ? "missing" : "error";
}

/** `firstLine`: where the report's source would begin in the file that rustc read. */
export function expectAgreement(report: Report, findings: Finding[], firstLine = 0): void {
  const { source } = report.program;
  const context = `${source}\n${JSON.stringify(findings)}`;
  expect.soft(report.verdict, context).toBe(rustVerdict(findings));

  // rustc leaves a pattern's outer parentheses out of its span, and the lab does not.
  const dead = findings.filter(({ isError }) => !isError);
  const confirmed = report.unreachable.filter(({ span }) => {
    const before = source.slice(0, span.from).split("\n");
    const from = [...(before.at(-1) ?? "")].length;
    const to = from + [...source.slice(span.from, span.to)].length;
    const line = firstLine + before.length - 1;
    return dead.some((found) => found.line === line && found.from >= from && found.from < to);
  });
  expect.soft(confirmed, context).toEqual(report.unreachable);
  expect.soft(report.unreachable.length, context).toBe(dead.length);
}
