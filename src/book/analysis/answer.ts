import { isError } from "../../core/language.ts";
import type { Example } from "../catalog/example.ts";
import { tidy } from "../catalog/files.ts";
import { AuthoringError } from "../catalog/problem.ts";
import type { Choice, Question } from "../catalog/question.ts";
import type { Pane } from "./model.ts";
import { isTypeOf } from "./pinned-type.ts";

function holds(choice: Choice, { outcome, diagnostics, pins }: Pane): boolean {
  if ("prints" in choice) return outcome.kind === "runs" && outcome.output === tidy(choice.prints);
  if ("error" in choice) return diagnostics.some((d) => isError(d) && d.code === choice.error);
  if ("warning" in choice) return diagnostics.some((d) => !isError(d) && d.code === choice.warning);
  if ("panics" in choice) return outcome.kind === "panics";
  if ("throws" in choice) {
    return outcome.kind === "throws" && outcome.message.split(":")[0] === choice.throws;
  }
  return isTypeOf(pins[0]?.type ?? "", choice.type);
}

/** The one choice that is true of the verified result. */
export function rightChoice(example: Example, question: Question, panes: Pane[]): Choice {
  const file = `${example.folder}/question.yaml`;
  const pane = panes.find(({ source }) => source.language === question.lang);
  if (!pane) {
    const what = `asks about ${question.lang}, which this example lacks.`;
    throw new AuthoringError({ file, what, mend: "Change `lang`, or add the program." });
  }
  const [right, ...alsoRight] = question.choices.filter((choice) => holds(choice, pane));
  if (right && alsoRight.length === 0) return right;
  const { outcome, diagnostics, pins } = pane;
  const result = { ...outcome, codes: diagnostics.map((d) => d.code), pinned: pins[0]?.type };
  throw new AuthoringError({
    file,
    what: `${right ? "more than one" : "no"} choice is true of ${JSON.stringify(result)}.`,
    mend: "Change the choices so that exactly one is.",
  });
}
