// Vitest's global set-up. Left alone, a `-t` that matches nothing skips every test and passes.
import type { TestProject } from "vitest/node";
import { didYouMean } from "../../src/book/catalog/files.ts";

export default function setup({ vitest }: TestProject): () => void {
  return () => {
    const pattern = vitest.getGlobalTestNamePattern();
    const tests = vitest.state.getTestModules().flatMap(({ children }) => [...children.allTests()]);
    if (!pattern || tests.length === 0) return;
    const matches = (name: string): boolean => pattern.test(name.replaceAll(" > ", " "));
    if (tests.some((test) => test.result().state !== "skipped" || matches(test.fullName))) return;

    const wanted = pattern.source.replaceAll("\\/", "/");
    const names = tests.map(({ fullName }) => fullName.split(" > ")[0] ?? "");
    console.error(`No test matches "${wanted}", so none ran. ${didYouMean(wanted, names)}`);
    process.exitCode = 1;
  };
}
