import type { Problem } from "../../src/book/catalog/problem.ts";
import { type Redirects, REDIRECTS_FILE } from "../../src/book/site/redirects.ts";
import { type BuiltSite, exists } from "./built.ts";

export const PUBLISHED_FILE = "published/urls.txt";

/** Every address of the built site that someone might have linked to. */
export function addressesOf({ pages, files }: BuiltSite): string[] {
  const real = pages.filter(({ isRedirect, path }) => !isRedirect && path !== "/404.html");
  return [
    ...real.flatMap(({ path, anchors }) => [path, ...anchors.map((anchor) => `${path}#${anchor}`)]),
    ...[...files].filter((file) => /\.(md|txt)$/.test(file)).map((file) => `/${file}`),
  ];
}

/** Where `address` ends up, following redirects as a browser would. */
function destination(redirects: Redirects, address: string, hops = 10): string {
  // A moved page also leaves a pointer where its Markdown was.
  const page = address.replace(/\.md$/, "/");
  if (page !== address && redirects[page]) return destination(redirects, page, hops);
  const [path = "", anchor] = address.split("#");
  const moved = redirects[path];
  const next =
    redirects[address] ?? (moved && anchor && !moved.includes("#") ? `${moved}#${anchor}` : moved);
  return next && hops > 0 ? destination(redirects, next, hops - 1) : address;
}

export function checkPublished(
  site: BuiltSite,
  published: string[],
  redirects: Redirects,
): Problem[] {
  return [...new Set([...published, ...Object.keys(redirects)])]
    .filter((address) => !exists(site, destination(redirects, address)))
    .map((address) => ({
      file: PUBLISHED_FILE,
      what: `${address} was published, and now leads nowhere.`,
      mend: `Bring it back, or add "${address}": "/its/new/#place" to ${REDIRECTS_FILE}.`,
    }));
}
