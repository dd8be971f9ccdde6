import { createHandler, type Request } from "../../core/rust/miri/worker.ts";

const handle = createHandler((reply) => postMessage(reply));
addEventListener("message", ({ data }: MessageEvent<Request>) => handle(data));
