import type { Source } from "../catalog/source.ts";

export interface Span {
  start: number;
  length: number;
}

export interface Hover extends Span {
  type: string;
  docs?: string;
}

export interface Diagnostic extends Span {
  level: "error" | "warning";
  code: string;
  message: string;
  label?: string;
  related?: (Span & { label: string })[];
}

/** What a compiler had to say about a source. It is the same for every language. */
export interface Annotated {
  source: Source;
  hovers: Hover[];
  /** The hovers that `// ^?` points at. */
  pins: Hover[];
  diagnostics: Diagnostic[];
}

export type Outcome =
  | { kind: "rejected" }
  | { kind: "runs"; output: string }
  | { kind: "throws" | "panics"; output: string; message: string; line?: number };

/** One language's side of an example. */
export interface Pane extends Annotated {
  outcome: Outcome;
  stderr?: string;
}

export const isError = ({ level }: Diagnostic): boolean => level === "error";
