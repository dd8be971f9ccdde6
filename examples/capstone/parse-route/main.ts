import { match, P } from "ts-pattern";
import { err, ok, type Result } from "../../lib/result.ts";
// ---cut---
type Route =
  | { kind: "health" }
  | { kind: "photo"; id: number }
  | { kind: "export" };
type Refusal = "malformed" | "unknown";
type Parsed = Result<Route, Refusal>;

const ID = P.string.regex(/^\d{1,9}$/).select();

function parse(line: string): Parsed {
  const [method, path = "", version, ...rest] =
    line.split(" ");
  if (version !== "HTTP/1.1" || rest.length > 0) {
    return err("malformed");
  }
  return match([method, path.split("/")])
    .returnType<Parsed>()
    .with(["GET", ["", "health"]], () =>
      ok({ kind: "health" }),
    )
    .with(["GET", ["", "photos", ID]], (id) =>
      ok({ kind: "photo", id: Number(id) }),
    )
    .with(["POST", ["", "export"]], () =>
      ok({ kind: "export" }),
    )
    .otherwise(() => err("unknown"));
}

console.log(parse("GET /photos/7 HTTP/1.1"));
console.log(parse("GET /healthy-lunches HTTP/1.1"));
console.log(parse("hello?"));
