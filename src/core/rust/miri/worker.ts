// What a worker does with each message from the pool, in a browser or in Node.
import type { Failure, Write } from "../../language.ts";
import { LIMITS, STOPPED } from "../../limits.ts";
import { gaveUp, parseDiagnostics, type RustcDiagnostic } from "../diagnostics.ts";
import type { Mode } from "./build.ts";
import { execute, type Loaded } from "./instance.ts";
import { limitMemory } from "./memory.ts";
import { RunStderr } from "./stderr.ts";

/** The build's files by name, as they were downloaded. */
export type Archives = [name: string, content: Blob][];

export type Request =
  { type: "load"; archives: Archives; module?: WebAssembly.Module } | { type: Mode; code: string };

export type Reply =
  | { type: "loaded"; module: WebAssembly.Module }
  | { type: "checked"; diagnostics: RustcDiagnostic[] }
  | { type: "started" }
  | { type: "output"; text: string; stream: "stdout" | "stderr" }
  | { type: "ended"; failure?: Failure }
  | { type: "broken"; message: string; damaged: boolean };

type Send = (reply: Reply) => void;

const GZIP = 0x1f8b;
/** Thrown through the module to end it. */
const OVERFLOW = Symbol();

class Damaged extends Error {}

/** A host may have unpacked a file on the way. gzip's checksum finds one that is damaged. */
async function unpack(archive: Blob): Promise<Uint8Array> {
  try {
    const packed = new DataView(await archive.slice(0, 2).arrayBuffer()).getUint16(0) === GZIP;
    const stream = packed ? archive.stream().pipeThrough(new DecompressionStream("gzip")) : archive;
    return new Uint8Array(await new Response(stream).arrayBuffer());
  } catch {
    throw new Damaged("one of its files is damaged");
  }
}

async function load(archives: Archives, compiled?: WebAssembly.Module): Promise<Loaded> {
  const [, code = new Blob()] = archives.find(([name]) => name.endsWith(".wasm")) ?? [];
  const [module, ...libraries] = await Promise.all([
    compiled ??
      unpack(code).then((all) => WebAssembly.compile(limitMemory(all, LIMITS.rustMegabytes))),
    ...archives
      .filter(([, archive]) => archive !== code)
      .map(async ([name, archive]): Promise<[string, Uint8Array]> => [name, await unpack(archive)]),
  ]);
  return { module, libraries };
}

async function check(loaded: Loaded, code: string): Promise<RustcDiagnostic[]> {
  let stderr = "";
  const { status } = await execute(loaded, "check", code, (text) => (stderr += text));
  const found = parseDiagnostics(stderr.slice(0, stderr.lastIndexOf("\n") + 1), code);
  if (status === 0 || found.some(({ level }) => level === "error")) return found;
  const reason = /"message":"(.*?)","code":[^[]*"level":"error/.exec(stderr)?.[1] ?? String(status);
  return [...found, gaveUp(reason)];
}

async function run(loaded: Loaded, code: string, send: Send): Promise<Reply> {
  let { outputLines: lines, outputCharacters: characters } = LIMITS;
  const write: Write = (whole, stream) => {
    const text = whole
      .slice(0, characters)
      .split(/(?<=\n)/)
      .slice(0, lines)
      .join("");
    if (text) send({ type: "output", text, stream });
    if (text.length < whole.length) throw OVERFLOW;
    characters -= text.length;
    lines -= text.split("\n").length - 1;
  };
  const stderr = new RunStderr(
    (text) => write(text, "stderr"),
    () => send({ type: "started" }),
  );
  try {
    const exit = await execute(loaded, "run", code, (text, stream) =>
      stream === "stdout" ? write(text, stream) : stderr.write(text),
    );
    return { type: "ended", failure: stderr.end(exit) };
  } catch (error) {
    if (error !== OVERFLOW) throw error;
    return { type: "ended", failure: { title: STOPPED.output } };
  }
}

export function createHandler(send: Send): (request: Request) => Promise<void> {
  let loaded: Loaded;
  return async (request) => {
    try {
      if (request.type === "load") {
        loaded = await load(request.archives, request.module);
        send({ type: "loaded", module: loaded.module });
      } else if (request.type === "check") {
        send({ type: "checked", diagnostics: await check(loaded, request.code) });
      } else {
        send(await run(loaded, request.code, send));
      }
    } catch (error) {
      const message = error instanceof Error ? error.message : String(error);
      send({ type: "broken", message, damaged: error instanceof Damaged });
    }
  };
}
