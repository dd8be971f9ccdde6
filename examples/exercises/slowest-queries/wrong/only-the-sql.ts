// fails: `Query` is the whole
export type Span =
  | { kind: "query"; sql: string; millis: number }
  | { kind: "request"; url: string; millis: number }
  | { kind: "log"; text: string };

export type Query = { sql: string };

export function slowQueries(
  spans: Span[],
  limit: number,
): Query[] {
  return spans
    .filter((span) => span.kind === "query")
    .filter((query) => query.millis > limit);
}
