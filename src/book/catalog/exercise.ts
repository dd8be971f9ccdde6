import { z } from "zod";
import type { Task } from "../../core/judge/judge.ts";
import { didYouMean, listFiles, parseData, readText, splitFrontMatter } from "./files.ts";
import { loadLibrary } from "./imports.ts";
import { AuthoringError, refuse } from "./problem.ts";
import { parseSource, type Source } from "./source.ts";

export interface Answer {
  file: string;
  code: string;
  /** The requirement that a wrong answer says it fails, in a `// fails:` comment. */
  fails?: string;
}

export interface Exercise {
  name: string;
  title: string;
  /** Markdown, as are the hints. */
  statement: string;
  hints: string[];
  starter: Source;
  solution: Source;
  task: Task;
  wrong: Answer[];
  right: Answer[];
}

const FOLDER = "examples/exercises";
const KNOWN_FILES = ["task.md", "starter.ts", "solution.ts", "check.ts"];

const header = z.strictObject({
  title: z.string(),
  hints: z.array(z.string()).default([]),
  allowAssertions: z.boolean().default(false),
});

export function listExercises(root: string): string[] {
  const paths = listFiles(root, FOLDER).filter((path) => path.includes("/"));
  return [...new Set(paths.map((path) => path.slice(0, path.indexOf("/"))))];
}

export function loadExercise(root: string, name: string): Exercise {
  const folder = `${FOLDER}/${name}`;
  const names = listFiles(root, folder);
  refuse(
    names
      .filter((file) => !KNOWN_FILES.includes(file) && !/^(wrong|right)\/[^/]+\.ts$/.test(file))
      .map((file) => ({
        file: `${folder}/${file}`,
        what: "is not part of the exercise format.",
        mend: `${didYouMean(file, KNOWN_FILES)}Rename it or delete it.`,
      })),
  );

  const read = (file: string): string => {
    const text = readText(root, `${folder}/${file}`);
    if (text !== undefined) return text;
    const mend = "Add it, as docs/exercises.md describes.";
    throw new AuthoringError({ file: `${folder}/${file}`, what: "is missing.", mend });
  };
  const source = (file: string): Source => parseSource("ts", `${folder}/${file}`, read(file));
  const answers = (kind: string): Answer[] =>
    names
      .filter((file) => file.startsWith(`${kind}/`))
      .map((file) => {
        const code = read(file);
        return { file: `${folder}/${file}`, code, fails: /^\/\/ fails: (.+)$/m.exec(code)?.[1] };
      });

  // Without a task.md, the page's prose or the starter's comments have to state the task.
  const markdown = splitFrontMatter(names.includes("task.md") ? read("task.md") : "");
  const { title, hints, allowAssertions } = parseData(
    `${folder}/task.md`,
    markdown.header || `title: "${name.replaceAll("-", " ")}"`,
    header,
    "exercises",
  );
  return {
    name,
    title,
    hints,
    statement: markdown.body.trim(),
    starter: source("starter.ts"),
    solution: source("solution.ts"),
    task: { check: read("check.ts"), files: loadLibrary(root), allowAssertions },
    wrong: answers("wrong"),
    right: answers("right"),
  };
}
