// The page's one language service. Each call brings its whole program, so editors share it freely.
import { expose } from "comlink";
import { type Execute, type Finding, judge, type Task } from "../../core/judge/judge.ts";
import type { Compiler } from "../../core/typescript/options.ts";
import { ENTRY, type Files, type Program } from "../../core/typescript/program.ts";
import { type CompileError, createService, type Service } from "../../core/typescript/service.ts";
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

function load(program: Program): Service {
  service.load(program);
  return service;
}

const api = {
  async start(compilerCode: string, declarations: string): Promise<void> {
    const url = URL.createObjectURL(new Blob([compilerCode], { type: "text/javascript" }));
    const module = (await import(/* @vite-ignore */ url)) as { default: Compiler };
    service = createService(module.default, JSON.parse(declarations) as Files);
  },

  errors: (program: Program): CompileError[] => load(program).errorsIn(ENTRY),

  typeAt(program: Program, offset: number): TypeInfo | undefined {
    const info = load(program).language.getQuickInfoAtPosition(ENTRY, offset);
    const docs = readableDocs(service.ts.displayPartsToString(info?.documentation));
    return info?.displayParts && { ...info.textSpan, parts: info.displayParts, docs };
  },

  suggestionsAt(program: Program, offset: number): Suggestion[] {
    const found = load(program).language.getCompletionsAtPosition(ENTRY, offset, {});
    return (found?.entries ?? []).map(({ name, kind, sortText, replacementSpan }) => ({
      name,
      kind,
      sortText,
      start: replacementSpan?.start,
    }));
  },

  /** Type errors do not stop JavaScript from being written. Syntax errors do. */
  build(program: Program): { modules?: Files; errors: CompileError[] } {
    const errors = load(program).errorsIn(ENTRY);
    if (service.language.getSyntacticDiagnostics(ENTRY).length > 0) return { errors };
    return { modules: transpile(service.ts, program.files), errors };
  },

  judge: (task: Task, answer: string, execute: Execute): Promise<Finding[]> =>
    judge(service, task, answer, execute),
};

export type CompilerApi = typeof api;

expose(api);
