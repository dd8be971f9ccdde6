import type { Problem } from "../../src/book/catalog/problem.ts";
import { type BuiltSite, exists } from "./built.ts";

const ORIGIN = "http://site.invalid";

/** Every link and asset within the site has to lead somewhere, anchor included. */
export function checkLinks(site: BuiltSite): Problem[] {
  const { base, pages } = site;
  return pages.flatMap(({ file, path, links }) =>
    [...new Set(links)]
      .filter((link) => {
        const { origin, pathname, hash } = new URL(link, ORIGIN + base + path.slice(1));
        if (origin !== ORIGIN) return false;
        return !pathname.startsWith(base) || !exists(site, pathname.slice(base.length - 1) + hash);
      })
      .map((link) => ({
        file: `dist/${file}`,
        what: `links to ${link}, which does not exist.`,
        mend: "Correct the link in that page's source. A page's address ends in a slash.",
      })),
  );
}
