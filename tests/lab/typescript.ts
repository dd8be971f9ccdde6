import { join } from "node:path";
import * as tsPattern from "ts-pattern";
import ts from "typescript";
import { BASE_OPTIONS } from "../../src/core/typescript/options.ts";

/** The type errors in a set of modules, under the site's options, each with its module's text. */
export function checkTypeScript(modules: string[]): string[] {
  const texts = ["declare global { const console: { log(value: unknown): void } }", ...modules];
  const files = new Map(texts.map((text, n) => [join(import.meta.dirname, `m${n}.ts`), text]));
  const json = { ...BASE_OPTIONS, skipLibCheck: true };
  const { options } = ts.convertCompilerOptionsFromJson(json, import.meta.dirname);
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => files.get(path) ?? ts.sys.readFile(path);
  const program = ts.createProgram([...files.keys()], options, host);
  return ts.getPreEmitDiagnostics(program).map(({ file, code, messageText }) => {
    return `TS${code} ${ts.flattenDiagnosticMessageText(messageText, "\n")}\n${file?.text}`;
  });
}

/** The values that a module logs. */
export function runTypeScript(code: string): string[] {
  const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ESNext };
  const { outputText } = ts.transpileModule(code, { compilerOptions });
  const logged: string[] = [];
  const log = (value: unknown): number => logged.push(String(value));
  new Function("require", "exports", "console", outputText)(() => tsPattern, {}, { log });
  return logged;
}
