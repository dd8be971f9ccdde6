/** The source as written. Nothing here has been resolved or checked. */
import type { Span } from "../problem.ts";
import type { Token } from "./tokens.ts";

export interface Name {
  name: string;
  span: Span;
}

export type Literal = { span: Span } & (
  | { kind: "int"; value: bigint; negated: boolean; suffix: string | undefined }
  | { kind: "float"; value: number; suffix: string | undefined }
  | { kind: "char"; value: bigint }
  | { kind: "bool"; value: boolean }
  | { kind: "string"; value: string }
);

export interface Path {
  kind: "path";
  segments: string[];
  span: Span;
}

export type TypeSyntax = { span: Span } & (
  | { kind: "named"; name: string; lifetimes: Name[]; arguments: TypeSyntax[] }
  | { kind: "ref"; lifetime: Name | undefined; element: TypeSyntax }
  | { kind: "tuple"; elements: TypeSyntax[] }
  | { kind: "slice"; element: TypeSyntax }
  | { kind: "array"; element: TypeSyntax; length: number }
);

export type Bound = Literal | Path;

export type PatternSyntax = { span: Span } & (
  | { kind: "wildcard" }
  | { kind: "rest" }
  | { kind: "name"; name: string; modifier?: "ref" | "mut"; inner?: PatternSyntax }
  | { kind: "literal"; literal: Literal }
  | { kind: "range"; low?: Bound; high?: Bound; inclusive: boolean }
  | { kind: "ref"; inner: PatternSyntax }
  | { kind: "or"; options: PatternSyntax[] }
  | { kind: "tuple"; items: PatternSyntax[] }
  | { kind: "slice"; items: PatternSyntax[] }
  | { kind: "unit"; path: Path }
  | { kind: "positional"; path: Path; items: PatternSyntax[] }
  | { kind: "named"; path: Path; fields: (Name & { pattern: PatternSyntax })[]; rest: boolean }
);

export type Comparison = "==" | "!=" | "<" | "<=" | ">" | ">=";
export type Operator = Comparison | "&&" | "||" | "%";

export type GuardSyntax =
  | Bound
  | ({ span: Span } & (
      | { kind: "unary"; operator: "!" | "*" | "&"; operand: GuardSyntax }
      | { kind: "binary"; operator: Operator; left: GuardSyntax; right: GuardSyntax }
      | { kind: "field" | "method"; owner: GuardSyntax; name: string }
    ));

export interface ArmSyntax {
  pattern: PatternSyntax;
  guard: GuardSyntax | undefined;
  body: Token[];
  /** From the pattern to the end of the body, with the comma if there is one. */
  span: Span;
  /** Whether another arm could follow as it stands. */
  terminated: boolean;
}

/** A parameter as the `match` names it: `x`, `*x`, `&x`, `x.as_str()` or `x.as_slice()`. */
export interface Operand extends Name {
  view: "itself" | "deref" | "borrow" | "str" | "slice";
}

export interface FunctionSyntax extends Name {
  /** The type of the `impl` block that holds the function. */
  owner: string | undefined;
  lifetimes: Name[];
  parameters: (Name & { type: TypeSyntax })[];
  /** The return type, unread: only the translation of the bodies has a use for it. */
  returns: Token[];
  imports: Import[];
  scrutinee: Operand | Operand[];
  arms: ArmSyntax[];
  /** `match` and what it matches on. */
  head: Span;
  braces: Span;
}

export type VariantShape = "unit" | "positional" | "named";

export interface VariantSyntax extends Name {
  shape: VariantShape;
  fields: (Name & { type: TypeSyntax })[];
}

export interface DefinitionSyntax extends Name {
  kind: "enum" | "struct";
  lifetimes: Name[];
  parameters: Name[];
  variants: VariantSyntax[];
  copy: boolean;
}

/** One name that a `use` brings in. A glob's last segment is `*`. */
export type Import = Path;

export interface FileSyntax {
  definitions: DefinitionSyntax[];
  aliases: (Name & { type: TypeSyntax })[];
  constants: (Name & { type: TypeSyntax; value: Literal })[];
  imports: Import[];
  functions: FunctionSyntax[];
}
