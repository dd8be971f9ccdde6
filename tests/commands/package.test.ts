import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { copyFileSync, existsSync, mkdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { expect, onTestFinished, test } from "vitest";
import { versionOf } from "../../src/book/project.ts";
import { rustArchives } from "../../src/book/rust-build.ts";
import { PACKAGE } from "../../src/core/rust/miri/build.ts";
import { runTool } from "../../src/proof/toolchain/process.ts";
import { PRODUCTION, smallProject } from "../support/project.ts";
import { scratch } from "../support/scratch.ts";

const npm = (cwd, ...args) =>
  runTool("npm", args, { cwd, env: { ...PRODUCTION, npm_config_local_prefix: cwd } });

async function expectServes(command) {
  const server = spawn(process.execPath, [command, "--port", "0"], {
    cwd: scratch(),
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
  const module = rustArchives().find(({ name }) => name.endsWith(".wasm"));
  const served = await fetch(
    new URL(`/_astro/rustc-${versionOf(PACKAGE)}/${module.name}.bin`, guide),
  );
  expect((await served.arrayBuffer()).byteLength).toBe(statSync(module.file).size);
  const notices = await fetch(new URL("/third-party-licence-notices.txt", guide));
  expect(await notices.text()).toContain("@codemirror/view");
}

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

  await expectServes(join(home, bin.matchbook));
});

test("the command in the manual installs the book from a git URL", async () => {
  const [root, elsewhere] = [smallProject(), scratch()];
  for (const file of ["package-lock.json", ".gitignore"]) copyFileSync(file, join(root, file));
  const author = ["-c", "user.name=Test", "-c", "user.email=test@example.org"];
  for (const args of [
    ["init"],
    ["add", "."],
    [...author, "commit", "--no-gpg-sign", "-m", "Book"],
  ]) {
    expect(await runTool("git", args, { cwd: root })).toMatchObject({ status: 0 });
  }

  const manual = readFileSync("docs/hosting.md", "utf8");
  const [, flags] = /^npm install (--allow-git\S*) git\+file:/m.exec(manual);
  await promisify(execFile)("npm", ["install", flags, `git+${pathToFileURL(root)}`], {
    cwd: elsewhere,
    env: { ...process.env, ...PRODUCTION, npm_config_local_prefix: elsewhere },
  });
  await expectServes(join(elsewhere, "node_modules/.bin/matchbook"));
});
