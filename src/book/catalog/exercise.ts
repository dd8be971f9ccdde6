import type { Root } from "mdast";
import { markdownToMdast } from "satteri";
import { z } from "zod";
import { ANSWER, type Task } from "../../core/judge/typescript/judge.ts";
import { lineAt } from "../../core/text.ts";
import { ENTRY } from "../../core/typescript/program.ts";
import { didYouMean, listFiles, readText } from "./files.ts";
import { loadLibrary, refuseMissingExtension } from "./imports.ts";
import { readLines } from "./notation/read.ts";
import { AuthoringError, type Fail, failAt, refuse } from "./problem.ts";
import { parseSource, type Source } from "./source.ts";
import { checkFences, refuseSilencing } from "./unchecked.ts";
import { parseData, splitFrontMatter } from "./yaml.ts";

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

/** An answer is judged as it is shown, under one set of options. It may only point at things. */
function parseAnswer(file: string, text: string): Source {
  const index = readLines("ts", file, text).findIndex(
    ({ notation, markers }) =>
      markers.length > 0 ||
      (notation && !/pin|highlight|completion|errors|prettier/.test(notation.kind)),
  );
  if (index >= 0)
    failAt(file, index + 1)("this notation does nothing in an exercise.", "Remove it.");
  return parseSource("ts", file, text);
}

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
  const library = loadLibrary(root);
  const program = (file: string): string => {
    const code = read(file);
    const exists = (path: string): boolean => path in library || path === ANSWER;
    const failFor = (offset: number): Fail => failAt(`${folder}/${file}`, lineAt(code, offset));
    refuseMissingExtension(code, ENTRY, exists, failFor);
    return code;
  };
  const source = (file: string): Source => parseAnswer(`${folder}/${file}`, program(file));
  const answers = (kind: string): Answer[] =>
    names
      .filter((file) => file.startsWith(`${kind}/`))
      .map((file) => {
        const code = program(file);
        return { file: `${folder}/${file}`, code, fails: /^\/\/ fails: (.+)$/m.exec(code)?.[1] };
      });

  // Without a task.md, the page's prose or the starter's comments have to state the task.
  const markdown = splitFrontMatter(
    `${folder}/task.md`,
    names.includes("task.md") ? read("task.md") : "",
  );
  const { title, hints, allowAssertions } = parseData(
    `${folder}/task.md`,
    markdown.header.trim() ? markdown.header : `title: "${name.replaceAll("-", " ")}"`,
    header,
    "exercises",
  );
  refuse(
    checkFences(
      `${folder}/task.md`,
      markdownToMdast([markdown.body, ...hints].join("\n\n")) as Root,
    ).map((problem) => ({ ...problem, line: undefined })),
  );
  const [starter, solution] = [source("starter.ts"), source("solution.ts")];
  const check = program("check.ts");
  refuseSilencing(`${folder}/check.ts`, check, (at) => ({ line: lineAt(check, at), shown: true }));
  return {
    name,
    title,
    hints,
    statement: markdown.body.trim(),
    starter,
    solution,
    task: { check, files: library, allowAssertions },
    wrong: answers("wrong"),
    right: answers("right"),
  };
}
