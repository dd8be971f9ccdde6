import { existsSync } from "node:fs";
import { join } from "node:path";
import { listExamples, loadExample } from "../catalog/example.ts";
import { didYouMean } from "../catalog/files.ts";
import { loadPicture, type Panel } from "../catalog/picture.ts";
import { type Fail, failAt } from "../catalog/problem.ts";
import { analyseExample } from "./example.ts";
import { quotes } from "./lookups.ts";
import { type Drawing, layOut } from "./picture-layout.ts";

export type DrawnPanel = Panel & { drawing: Drawing };

/** Lays a picture out, and holds all that it puts in backticks to the example that it draws. */
export function analysePicture(root: string, name: string): DrawnPanel[] {
  const { file, example, panels } = loadPicture(root, name);
  if (!existsSync(join(root, "examples", example))) {
    failAt(file)(
      `draws "${example}", which does not exist.`,
      `${didYouMean(example, listExamples(root))}Name an example.`,
    );
  }
  const { panes } = analyseExample(loadExample(root, example));

  return panels.map((panel) => {
    const fail: Fail = (what, mend) => failAt(file)(`"${panel.title}": ${what}`, mend);
    const pane = panes.find(({ source }) => source.language === panel.lang);
    if (!pane) fail(`${example} has no program in ${panel.lang}.`, "Change `lang`.");
    const { source, hovers, outcome, fix } = pane;
    const known = [
      source.code,
      ...Object.values(outcome),
      fix?.source.code,
      fix?.output,
      ...hovers.map(({ type }) => type),
    ];
    const texts = [
      panel.title,
      ...panel.boxes.map(({ text }) => text),
      ...panel.arrows.map(({ label }) => label),
    ];
    for (const [, quoted = ""] of texts.join("\n").matchAll(/`(.+?)`/g)) {
      if (known.some((text) => quotes(quoted, String(text ?? "")))) continue;
      fail(
        `\`${quoted}\` is not in the code, types or output of ${example}.`,
        "Quote it exactly, with … for what you leave out.",
      );
    }
    return { ...panel, drawing: layOut(panel, fail) };
  });
}
