import { diffLines } from "diff";

type Side = [label: string, text: string];

const MOST_LINES = 60;
const CONTEXT_LINES = 5;

export function showDiff([oldLabel, oldText]: Side, [newLabel, newText]: Side): string {
  const ended = (text: string): string => text && `${text.trimEnd()}\n`;
  const lines = diffLines(ended(oldText), ended(newText)).flatMap(({ value, added, removed }) =>
    value
      .slice(0, -1)
      .split("\n")
      .map((line) => `${added ? "+" : removed ? "-" : " "} ${line}`),
  );
  const firstChange = lines.findIndex((line) => !line.startsWith(" "));
  const from = lines.length > MOST_LINES ? Math.max(0, firstChange - CONTEXT_LINES) : 0;
  const shown = lines.slice(from, from + MOST_LINES);
  if (from > 0) shown.unshift("  …");
  if (from + MOST_LINES < lines.length) shown.push("  …");
  return [`--- ${oldLabel}`, `+++ ${newLabel}`, ...shown].map((line) => `    ${line}`).join("\n");
}
