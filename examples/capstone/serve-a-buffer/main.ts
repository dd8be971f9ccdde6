import { match, P } from "ts-pattern";
import { err, ok, type Result } from "../../lib/result.ts";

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

function page(route: Route): string {
  switch (route.kind) {
    case "health":
      return "Up";
    case "photo":
      return `Café, photo ${route.id}`;
    case "export":
      return "Exported";
  }
}

const encode = (text: string) =>
  new TextEncoder().encode(text);
const decode = (bytes: Uint8Array) =>
  new TextDecoder().decode(bytes);
// ---cut---
const REFUSED: Record<Refusal, string> = {
  malformed: "400 Bad Request",
  unknown: "404 Not Found",
};

function serve(input: Uint8Array): Uint8Array {
  const start = decode(input.subarray(0, 1024));
  const [line = ""] = start.split("\n");

  const parsed = parse(line.trimEnd());
  const [status, body] = parsed.ok
    ? ["200 OK", page(parsed.value)]
    : [REFUSED[parsed.error], ""];
  return encode(
    `HTTP/1.1 ${status}\r\n` +
      "Content-Type: text/plain; charset=utf-8\r\n" +
      `Content-Length: ${encode(body).length}\r\n\r\n` +
      //                 ^^^^^^^^^^^^^^^^^^^ bytes
      body,
  );
}

for (const request of [
  "hello?\r\n",
  "GET /photos/7 HTTP/1.1\r\n\r\n",
]) {
  console.log(decode(serve(encode(request))));
}
