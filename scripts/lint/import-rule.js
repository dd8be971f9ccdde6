// An ESLint rule: where a file stands decides what it may import. Plain JavaScript, so that an
// editor's ESLint can load it on any Node.
import { isBuiltin } from "node:module";
import { dirname, relative, resolve, sep } from "node:path";

const ROOT = resolve(import.meta.dirname, "../..");
const NODE = "Node's own modules";
/** Data flows through these in order, so each may import the ones before it. */
const LAYERS = ["catalog", "analysis", "render", "site", "integration"].map(
  (name) => `src/book/${name}/`,
);
const SITE = [NODE, "src/core/", "src/book/", ...LAYERS.slice(0, -1)];

/**
 * What each folder may import besides itself and packages. A path belongs to the longest entry
 * that it starts with.
 *
 * @type {Record<string, string[]>}
 */
const MAY_IMPORT = {
  "src/core/": [],
  "src/client/": ["src/core/"],
  "src/book/": [NODE, "src/core/"],
  ...Object.fromEntries(
    LAYERS.map((layer, index) => [
      layer,
      [NODE, "src/core/", "src/book/", ...LAYERS.slice(0, index)],
    ]),
  ),
  "src/proof/": [NODE, "src/core/", "src/book/", "src/book/catalog/", "src/book/analysis/"],
  "src/components/": [...SITE, "src/styles/"],
  "src/pages/": [...SITE, "src/components/", "src/styles/"],
  "src/styles/": [],
  "src/": [...SITE, "src/book/integration/"],
};

/** @param {string} path */
function folderOf(path) {
  const folders = Object.keys(MAY_IMPORT).filter((folder) => `${path}/`.startsWith(folder));
  return folders.sort((a, b) => b.length - a.length)[0] ?? `${path.split("/")[0]}/`;
}

/** @param {string} path */
const fromRoot = (path) => relative(ROOT, path).split(sep).join("/");

/** @type {import("eslint").Rule.RuleModule} */
export const importRule = {
  meta: { type: "problem", schema: [] },
  create(context) {
    // ESLint sees each <script> of a component as a file inside it. Those run in the browser.
    const isScript = context.filename !== context.physicalFilename;
    const home = isScript ? "src/client/" : folderOf(fromRoot(context.filename));
    const allowed = MAY_IMPORT[home];
    if (!allowed) return {};

    /** @param {string} specifier */
    const targetOf = (specifier) => {
      if (isBuiltin(specifier)) return NODE;
      if (specifier.startsWith("/")) return folderOf(fromRoot(resolve(ROOT, `.${specifier}`)));
      if (!specifier.startsWith(".")) return undefined;
      return folderOf(fromRoot(resolve(dirname(context.physicalFilename), specifier)));
    };

    /** @param {import("estree").Node} node */
    const check = (node) => {
      const text = node.type === "TemplateLiteral" ? node.quasis[0]?.value.raw : undefined;
      const target = targetOf(node.type === "Literal" ? String(node.value) : (text ?? ""));
      if (!target || target === home || allowed.includes(target)) return;
      const others = allowed.length > 0 ? `, and from ${allowed.join(", ")}` : "";
      const message = `${home} may not import from ${target}. It imports from itself${others}. See docs/architecture.md.`;
      context.report({ node, message });
    };

    return {
      ":matches(ImportDeclaration, ImportExpression, TSImportType, ExportAllDeclaration, ExportNamedDeclaration) > .source":
        check,
      "CallExpression[callee.name='require'] > .arguments": check,
      "NewExpression[callee.name='URL'][arguments.1.object.type='MetaProperty'] > .arguments":
        check,
    };
  },
};
