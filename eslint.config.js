import js from "@eslint/js";
import astro from "eslint-plugin-astro";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import ts from "typescript-eslint";

/** Data flows one way. Each layer may import only from the layers before it. */
const layers = ["catalog", "analysis", "render", "components", "pages"];

const forbidImports = (files, group, message) => ({
  files,
  ignores: ["**/*.test.ts"],
  rules: { "no-restricted-imports": ["error", { patterns: [{ group, message }] }] },
});

export default defineConfig(
  globalIgnores(["dist", ".astro", ".cache", "test-results"]),
  js.configs.recommended,
  ts.configs.strict,
  astro.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ["src/**/*.ts", "scripts/**/*.ts"],
    ignores: ["**/*.test.ts"],
    rules: { "@typescript-eslint/explicit-module-boundary-types": "error" },
  },
  ...layers.slice(0, -1).map((layer, index) =>
    forbidImports(
      [`src/${layer}/**`],
      layers.slice(index + 1).map((later) => `../${later}/*`),
      `Imports follow ${layers.join(" -> ")}.`,
    ),
  ),
  forbidImports(
    ["src/client/**", "src/core/lab/**", "src/core/typescript/**", "src/core/judge/**"],
    ["node:*", "**/catalog/*", "**/analysis/*", "**/render/*"],
    "This code runs in the browser, so it cannot import anything that needs Node.",
  ),
  {
    // Lessons show mistakes on purpose. These rules would forbid the very thing being taught.
    files: ["examples/*/*/**/*.ts"],
    rules: {
      "@typescript-eslint/no-unused-vars": "off",
      "@typescript-eslint/no-unused-expressions": "off",
      "@typescript-eslint/no-non-null-assertion": "off",
      "@typescript-eslint/no-explicit-any": "off",
      "@typescript-eslint/no-empty-object-type": "off",
      "@typescript-eslint/no-extraneous-class": "off",
      "@typescript-eslint/ban-ts-comment": "off",
      "no-case-declarations": "off",
      "no-constant-binary-expression": "off",
      "no-duplicate-case": "off",
      "no-fallthrough": "off",
      "no-sparse-arrays": "off",
      "no-useless-assignment": "off",
      "prefer-const": "off",
      "use-isnan": "off",
    },
  },
);
