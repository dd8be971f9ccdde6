import {
  behaviour,
  returns,
  types,
} from "../../lib/check.ts";
import {
  type Query,
  slowQueries,
  type Span,
} from "./solution.ts";

const query = (millis: number) =>
  ({ kind: "query", sql: "select 1", millis }) as const;

behaviour("Only slow queries are returned", () => {
  const request: Span = {
    kind: "request",
    url: "/",
    millis: 900,
  };
  returns(slowQueries, [[], 100], []);
  returns(slowQueries, [[request], 100], []);
  returns(
    slowQueries,
    [[{ kind: "log", text: "" }], 0],
    [],
  );
  returns(slowQueries, [[query(100)], 100], []);
  returns(
    slowQueries,
    [[query(300), query(5), query(150), query(200)], 100],
    [query(300), query(150), query(200)],
  );
});

types("A caller can read `sql` without a test", () => {
  const found: Query[] = slowQueries([], 0);
  const sql: string[] = found.map((each) => each.sql);
});

types("`Query` is the whole query variant", () => {
  const spans: Span[] = slowQueries([], 0);
  const query: Query = {
    kind: "query",
    sql: "",
    millis: 1,
  };
});
