import { defineHastPlugin, type HastPluginDefinition } from "satteri";

/** Prose links from the root, as in `/structs/methods/`, get the base path. */
export function baseLinks(base: string): HastPluginDefinition {
  return defineHastPlugin({
    name: "matchbook-base-links",
    element: {
      filter: ["a"],
      visit(node, context) {
        const href = node.properties.href;
        if (typeof href === "string" && /^\/(?!\/)/.test(href)) {
          context.setProperty(node, "href", base + href.slice(1));
        }
      },
    },
  });
}
