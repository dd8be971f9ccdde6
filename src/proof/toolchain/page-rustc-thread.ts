import { parentPort } from "node:worker_threads";
import { createHandler } from "../../core/rust/miri/worker.ts";

parentPort?.on(
  "message",
  createHandler((reply) => parentPort?.postMessage(reply)),
);
