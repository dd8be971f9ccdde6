import { diffLines } from "diff";

type Side = [label: string, text: string];

const MOST_LINES = 60;

export function showDiff([oldLabel, oldText]: Side, [newLabel, newText]: Side): string {
  const ended = (text: string): string => text && `${text.trimEnd()}\n`;
  const lines = diffLines(ended(oldText), ended(newText)).flatMap(({ value, added, removed }) =>
    value
      .slice(0, -1)
      .split("\n")
      .map((line) => `${added ? "+" : removed ? "-" : " "} ${line}`),
  );
  const shown = lines.length > MOST_LINES ? [...lines.slice(0, MOST_LINES), "  …"] : lines;
  return [`--- ${oldLabel}`, `+++ ${newLabel}`, ...shown].map((line) => `    ${line}`).join("\n");
}
