import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const RUSTC = process.env.RUSTC || "rustc";

export interface Finding {
  code: string | undefined;
  isError: boolean;
  message: string;
  line: number;
  /** Columns, from 0, in code points. */
  from: number;
  to: number;
}

interface Diagnostic {
  code: { code: string } | null;
  level: string;
  message: string;
  spans: { is_primary: boolean; line_start: number; column_start: number; column_end: number }[];
}

function withRustc<T>(source: string, flags: string[], use: (log: string, out: string) => T): T {
  const folder = mkdtempSync(join(tmpdir(), "matchbook-lab-"));
  const out = join(folder, "program");
  try {
    const { error, stderr } = spawnSync(RUSTC, ["-", "--edition=2024", "-o", out, ...flags], {
      input: source,
      encoding: "utf8",
      maxBuffer: Infinity,
    });
    if (error) throw new Error("The match lab's proof needs rustc on PATH.", { cause: error });
    return use(stderr, out);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** rustc's errors and unreachable patterns. Lines count from 0. */
export function checkRust(source: string): Finding[] {
  const lints = ["-Aunused", "-Anonstandard_style", "-Wunreachable_patterns"];
  const flags = ["--crate-type=lib", "--emit=metadata", "--error-format=json", ...lints];
  return withRustc(source, flags, (log) =>
    log
      .split("\n")
      .filter(Boolean)
      .flatMap((line) => toFinding(JSON.parse(line) as Diagnostic))
      .filter(({ isError, code }) => isError || code === "unreachable_patterns"),
  );
}

function toFinding({ code, level, message, spans }: Diagnostic): Finding[] {
  const span = spans.find(({ is_primary }) => is_primary);
  if (!span) return [];
  const place = { line: span.line_start - 1, from: span.column_start - 1, to: span.column_end - 1 };
  return [{ code: code?.code, isError: level === "error", message, ...place }];
}

/** The lines that the compiled program prints. */
export function runRust(source: string): string[] {
  return withRustc(source, ["-Awarnings"], (log, program) => {
    if (log) throw new Error(log);
    return execFileSync(program, { encoding: "utf8" }).trimEnd().split("\n");
  });
}
