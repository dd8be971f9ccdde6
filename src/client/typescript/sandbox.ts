import { count, LIMITS } from "../../core/limits.ts";
import { link, packagesUsedBy } from "../../core/typescript/link.ts";
import type { Files } from "../../core/typescript/program.ts";
import { h } from "../dom.ts";
import { downloadAsset } from "../download.ts";
import { type Report, START } from "./protocol.ts";

/**
 * The frame has an opaque origin, so no storage and no way into the page. Its policy, which the
 * worker inherits, allows no connection of any kind. The program runs in the worker, so that a
 * loop cannot freeze anything. It is a classic worker: a module one cannot start from a blob here.
 */
const FRAME = `<!doctype html>
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline'; worker-src blob:">
<script>
onmessage = ({ data, ports: [port] }) => {
  const worker = new Worker(URL.createObjectURL(new Blob([data], { type: "text/javascript" })));
  worker.onmessage = (event) => port.postMessage(event.data);
  worker.onerror = (event) => {
    event.preventDefault();
    port.postMessage({ type: "uncaught", text: String(event.message).replace(/^Uncaught /, "") });
  };
};
</script>`;

const OVERFLOW = `Stopped at the output limit of ${count(LIMITS.outputLines)} lines or ${count(LIMITS.outputCharacters)} characters.`;

async function scriptFor(modules: Files): Promise<string> {
  const packages = packagesUsedBy(modules).map(
    async (name) => [name, await downloadAsset(name)] as const,
  );
  const [runtime, ...entries] = await Promise.all([downloadAsset("runtime"), ...packages]);
  return `${runtime}\n${START}(() => ${link({ ...modules, ...Object.fromEntries(entries) })});`;
}

/** Runs a program in a fresh sandbox. Resolves to why it ended early, or to nothing if it did not. */
export async function runInSandbox(
  modules: Files,
  onLog: (text: string) => void,
  signal?: AbortSignal,
): Promise<string | undefined> {
  const script = await scriptFor(modules);
  if (signal?.aborted) return "Stopped.";

  return new Promise((resolve) => {
    const frame = h("iframe", {
      sandbox: "allow-scripts",
      srcdoc: FRAME,
      hidden: true,
      title: "Sandbox",
    });
    const { port1, port2 } = new MessageChannel();
    const end = (failure?: string): void => {
      clearTimeout(timer);
      port1.onmessage = null;
      port1.close();
      frame.remove();
      resolve(failure);
    };
    const timer = setTimeout(
      end,
      LIMITS.seconds * 1000,
      `Stopped at the time limit of ${LIMITS.seconds} seconds.`,
    );
    signal?.addEventListener("abort", () => end("Stopped."));

    // The runtime keeps to the limits, but a program can post messages past it.
    let { outputLines: messages, outputCharacters: characters } = LIMITS;
    port1.onmessage = ({ data }: MessageEvent<Report | null>) => {
      const text = typeof data === "object" && data && "text" in data ? String(data.text) : "";
      if (data?.type === "done") return end();
      if (data?.type === "uncaught")
        return end(`Uncaught ${text.slice(0, LIMITS.outputCharacters)}`);
      characters -= text.length;
      if (data?.type === "overflow" || --messages < 0 || characters < 0) return end(OVERFLOW);
      if (data?.type === "log") onLog(text);
    };
    frame.addEventListener("load", () => frame.contentWindow?.postMessage(script, "*", [port2]));
    document.body.append(frame);
  });
}
