// npm run dev [-- --port 4321 --host <address> --open]: serves the site for writing, with live reload.
import { parseArgs } from "node:util";
import { PROJECT } from "../src/book/project.ts";

const { values } = parseArgs({
  options: {
    port: { type: "string", default: "4321" },
    host: { type: "string", default: "localhost" },
    open: { type: "boolean", default: false },
  },
});

process.env.ASTRO_TELEMETRY_DISABLED = "1";
const { dev } = await import("astro");
await dev({ root: PROJECT, server: { ...values, port: Number(values.port) } });
