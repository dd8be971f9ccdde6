import type { Report } from "../analyse.ts";
import { hasNoVariants } from "../coverage/matrix.ts";
import { at, inWords } from "../lists.ts";
import { peel, type Type } from "../types/type.ts";
import { isCatchAll, toCases, type Case } from "./cases.ts";
import { bodyType } from "./expressions.ts";
import { findObstacle } from "./proof.ts";
import type { Target } from "./target.ts";

/** What both styles of output start from. */
export interface Plan {
  cases: Case[];
  /** The expression that is matched, and its Rust type. */
  subject: string;
  type: Type;
  returns: string;
  /** `checked`: TypeScript proves that no value is left. `unchecked`: what is left throws. */
  ending: "catch-all" | "checked" | "unchecked";
}

export function makePlan(report: Report, target: Target): Plan {
  const { matched, parameters, type, arms } = report.program;
  const cases = toCases(report);
  const nameOf = (index: number): string => target.variable(at(parameters, index).name);
  const subject = Array.isArray(matched) ? `[${matched.map(nameOf).join(", ")}]` : nameOf(matched);
  const results = new Set(cases.map(({ body }) => bodyType(body, target)));
  const returns = [...results].filter((result) => result !== "never").join(" | ") || "never";
  const ending = chooseEnding(report, cases, target);

  if (report.unreachable.length > 0) target.notes.add("What can never run is left out.");
  const skipped = arms.flatMap(({ body }, index) => (body ? [] : index + 1));
  if (skipped.length > 0) {
    const which = `${skipped.length > 1 ? "arms" : "arm"} ${inWords(skipped)}`;
    target.notes.add(`Only simple bodies are carried over. A label stands in for ${which}.`);
  }
  return { cases, subject, type, returns, ending };
}

function chooseEnding({ program, verdict }: Report, cases: Case[], target: Target): Plan["ending"] {
  if (cases.some((item) => isCatchAll(item, program.type))) return "catch-all";
  if (hasNoVariants(peel(program.type))) return "checked";
  const obstacle =
    verdict === "missing"
      ? "Rust would not compile this match. The TypeScript compiles, and throws on a missing value."
      : findObstacle(program, cases);
  if (obstacle) target.notes.add(obstacle);
  return obstacle ? "unchecked" : "checked";
}
