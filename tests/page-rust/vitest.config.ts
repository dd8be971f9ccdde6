import { defineConfig, mergeConfig } from "vitest/config";
import base from "../../vitest.config.ts";

/** The Rust compiler that readers download, beside the real rustc. */
const config = mergeConfig(
  base,
  defineConfig({ test: { testTimeout: 900_000, maxConcurrency: 2 } }),
);
config.test.include = ["tests/page-rust/*.test.ts"];

export default config;
