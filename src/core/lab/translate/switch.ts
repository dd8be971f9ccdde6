import type { Pattern, Program } from "../program.ts";
import { peel, type Type } from "../types/type.ts";
import { findPaths, writePath } from "./access.ts";
import { alternatives, isCatchAll, testsNothing, typedParts, type Case } from "./cases.ts";
import { encoding } from "./encoding.ts";
import { writeBody } from "./expressions.ts";
import { layOut } from "./layout.ts";
import type { Plan } from "./plan.ts";
import type { Target } from "./target.ts";
import { writeScalar, writeString } from "./values.ts";

/** A `switch` serves where each arm asks only which variant, or which literal, the value is. */
export function suitsSwitch({ type, matched }: Program, cases: Case[]): boolean {
  const subject = peel(type);
  const isEnum = subject.kind === "defined" && subject.definition.kind === "enum";
  if (Array.isArray(matched) || !(isEnum || /^(bool|int|char|str)$/.test(subject.kind))) {
    return false;
  }
  const isLabel = (pattern: Pattern): boolean => {
    if (pattern.kind !== "test") return false;
    if (pattern.head.kind === "range") return pattern.head.low === pattern.head.high;
    return typedParts(pattern, type).every((part) => testsNothing(...part));
  };
  return cases.every(
    (item) => isCatchAll(item, type) || (!item.guard && alternatives(item.pattern).every(isLabel)),
  );
}

export function writeSwitch(plan: Plan, target: Target): string[] {
  const { cases, subject, ending } = plan;
  const type = peel(plan.type);
  const tag = type.kind === "defined" ? encoding(type.definition, 0).tag : undefined;
  const lines = cases.flatMap((item) => {
    const paths = findPaths(item.pattern, type);
    const lookup = (name: string): string => {
      const path = paths.get(name);
      return path ? writePath(subject, path, target) : target.variable(name);
    };
    const body = writeBody(item.body, lookup, target);
    const labels = isCatchAll(item, type)
      ? ["default"]
      : alternatives(item.pattern).map((option) => `case ${writeLabel(option, type, target)}`);
    const effects = item.body.kind === "nothing" ? [] : [[body, ";"]];
    const statements = plan.returns === "void" ? [...effects, "break;"] : [["return ", body, ";"]];
    return [...labels.map((text) => `    ${text}:`), ...statements.map((s) => layOut(s, "      "))];
  });
  if (ending === "checked") lines.push("    default:", `      return ${subject} satisfies never;`);
  if (ending === "unchecked") {
    lines.push("    default:", '      throw new Error("No case matches.");');
  }
  return [`  switch (${subject}${tag ? `.${tag}` : ""}) {`, ...lines, "  }"];
}

function writeLabel(pattern: Pattern, type: Type, target: Target): string | undefined {
  const head = pattern.kind === "test" ? pattern.head : undefined;
  if (head?.kind === "range") return writeScalar(head.low, type, target);
  if (head?.kind === "text") return writeString(head.value);
  if (head?.kind !== "variant" || type.kind !== "defined") return undefined;
  return encoding(type.definition, head.index).label;
}
