// The page's one language service. Each call brings its whole program, so editors share it freely.
import { expose } from "comlink";
import type { Finding, Task } from "../../core/judge/task.ts";
import { type Execute, judge } from "../../core/judge/typescript/judge.ts";
import type { Diagnostic } from "../../core/language.ts";
import { EMIT_OPTIONS, visibleEmit } from "../../core/typescript/emit.ts";
import { type Listing, partAt, unfold, type Unfolded } from "../../core/typescript/listing.ts";
import type { Compiler } from "../../core/typescript/options.ts";
import type { Files } from "../../core/typescript/program.ts";
import { createService, type Service } from "../../core/typescript/service.ts";
import { readableDocs } from "../../core/text.ts";
import { transpile } from "../../core/typescript/transpile.ts";

export interface TypeInfo {
  start: number;
  length: number;
  parts: { text: string; kind: string }[];
  docs: string;
}

export interface Suggestion {
  name: string;
  kind: string;
  sortText: string;
  /** Where the text to replace starts, if not at the word under the caret. */
  start?: number;
}

let service: Service;

function load(listing: Listing): Unfolded {
  const program = unfold(service.ts, listing);
  service.load(program);
  return program;
}

function errorsIn({ parts }: Unfolded): Diagnostic[] {
  return parts.flatMap(({ path, start }) =>
    service.errorsIn(path).map((error) => ({ ...error, start: start + error.start })),
  );
}

const api = {
  async start(compilerCode: string, declarations: string): Promise<void> {
    const url = URL.createObjectURL(new Blob([compilerCode], { type: "text/javascript" }));
    const module = (await import(/* @vite-ignore */ url)) as { default: Compiler };
    service = createService(module.default, JSON.parse(declarations) as Files);
  },

  errors: (listing: Listing): Diagnostic[] => errorsIn(load(listing)),

  typeAt(listing: Listing, offset: number): TypeInfo | undefined {
    const { path, start } = partAt(load(listing), offset);
    const info = service.language.getQuickInfoAtPosition(path, offset - start);
    if (!info?.displayParts) return undefined;
    return {
      start: start + info.textSpan.start,
      length: info.textSpan.length,
      parts: info.displayParts,
      docs: readableDocs(service.ts.displayPartsToString(info.documentation)),
    };
  },

  suggestionsAt(listing: Listing, offset: number): Suggestion[] {
    const { path, start } = partAt(load(listing), offset);
    const found = service.language.getCompletionsAtPosition(path, offset - start, {});
    return (found?.entries ?? []).map(({ name, kind, sortText, replacementSpan }) => ({
      name,
      kind,
      sortText,
      start: replacementSpan && start + replacementSpan.start,
    }));
  },

  /** The JavaScript of the code between two offsets, as `// @showEmit` shows it. */
  emitted(listing: Listing, from: number, to: number): string {
    const program = unfold(service.ts, listing);
    service.load(program, EMIT_OPTIONS);
    return visibleEmit(
      program,
      ({ path }) => ({
        text: service.language.getEmitOutput(path).outputFiles[0]?.text ?? "",
        linesAdded: 0,
      }),
      (offset) => from <= offset && offset <= to,
    );
  },

  /** Type errors do not stop JavaScript from being written. Syntax errors do. */
  build(listing: Listing): { modules?: Files; errors: Diagnostic[] } {
    const program = load(listing);
    const errors = errorsIn(program);
    const unreadable = program.parts.some(
      ({ path }) => service.language.getSyntacticDiagnostics(path).length > 0,
    );
    if (unreadable) return { errors };
    return { modules: transpile(service.ts, program.files, program.entry), errors };
  },

  judge: (task: Task, answer: string, execute: Execute): Promise<Finding[]> =>
    judge(service, task, answer, execute),
};

export type CompilerApi = typeof api;

expose(api);
