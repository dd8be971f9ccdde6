import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { runTool } from "../../src/proof/toolchain/process.ts";
import { PRODUCTION, smallProject } from "../support/project.ts";
import { scratch } from "../support/scratch.ts";

const npm = (cwd, ...args) =>
  runTool("npm", args, { cwd, env: { ...PRODUCTION, npm_config_local_prefix: cwd } });

test("installing the checkout's own packages builds nothing", async () => {
  const root = smallProject();
  expect(await npm(root, "run", "prepare")).toMatchObject({ status: 0 });
  expect(existsSync(join(root, "dist"))).toBe(false);
});

test("a global install from git, which npm would leave broken, is told the flag to add", async () => {
  const cwd = scratch({}, "git-clone");
  const env = { npm_config_global: "true", npm_config_local_prefix: cwd };
  expect(
    await runTool(process.execPath, [resolve("scripts/prepare.js")], { cwd, env }),
  ).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("--install-links"),
  });
});

test("the packed book serves itself, with only the dependencies that it declares", async () => {
  const [root, elsewhere] = [smallProject(), scratch()];
  const packed = await npm(root, "pack", "--pack-destination", elsewhere);
  expect(packed.status, packed.stderr).toBe(0);

  // Unpacked and linked by hand, because `npm install` would need the registry.
  await runTool("tar", ["xf", packed.stdout.trim().split("\n").at(-1)], { cwd: elsewhere });
  const home = join(elsewhere, "package");
  const { bin, dependencies } = JSON.parse(readFileSync(join(home, "package.json"), "utf8"));
  mkdirSync(join(home, "node_modules"));
  for (const name of Object.keys(dependencies)) {
    symlinkSync(resolve("node_modules", name), join(home, "node_modules", name), "junction");
  }

  const server = spawn(process.execPath, [join(home, bin.matchbook), "--port", "0"], {
    cwd: elsewhere,
    stdio: ["ignore", "pipe", "inherit"],
  });
  onTestFinished(() => server.kill());
  const said = await Promise.race([once(server.stdout, "data"), once(server, "close")]);
  expect(String(said)).toContain("http://");
  const guide = new URL("start/how-to-read/", /http\S+/.exec(String(said))[0]);
  const html = await (await fetch(guide)).text();
  expect(html).toContain('data-example="start/reading-a-pair"');
  const script = await fetch(new URL(/<script type="module" src="(.+?)"/.exec(html)[1], guide));
  expect(script.headers.get("content-type")).toContain("javascript");
});
