import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer, get } from "node:http";
import { setTimeout } from "node:timers/promises";
import { serve } from "../../bin/server.js";

/** Serves a built site with the content security policy that the manual gives, so that tests prove it. */
export function serveWithPolicy(folder) {
  const [, policy] = /^Content-Security-Policy: (.+)$/m.exec(
    readFileSync("docs/hosting.md", "utf8"),
  );
  return serve(folder, { port: 0, headers: { "Content-Security-Policy": policy } });
}

/** Stands in front of a served site, and holds each script back for a second. */
export async function delayScripts(site) {
  const proxy = createServer(async (request, response) => {
    if (request.url.endsWith(".js")) await setTimeout(1000);
    get(new URL(request.url, site.url), (answer) =>
      answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
    ).on("error", () => response.destroy());
  }).listen(0, "127.0.0.1");
  await once(proxy, "listening");
  return {
    url: Object.assign(new URL(site.url), { port: proxy.address().port }).href,
    close: () => proxy.close().closeAllConnections(),
  };
}
