import { defineHastPlugin, type HastPluginDefinition } from "satteri";
import { ERROR_CODE, errorUrl } from "../../core/error-codes.ts";

/** Makes each error code in a page's prose a link to its entry in the index. */
export function errorLinks(base: string): HastPluginDefinition {
  return defineHastPlugin({
    name: "matchbook-error-links",
    text(node, context) {
      const pieces = node.value.split(ERROR_CODE);
      if (pieces.length === 1) return;
      for (let above = context.parent(node); above; above = context.parent(above) as typeof above) {
        if ("tagName" in above && /^(a|pre|h\d)$/.test(above.tagName)) return;
      }
      context.replaceNode(
        node,
        pieces.map((value, index) => {
          const text = { type: "text" as const, value };
          const properties = { href: errorUrl(base, value) };
          return index % 2
            ? { type: "element" as const, tagName: "a", properties, children: [text] }
            : text;
        }),
      );
    },
  });
}
