/** Astro's `site` and `base`, from SITE_URL. */
export function parseSiteUrl(value: string | undefined): { site?: string; base: string } {
  if (!value) return { base: "/" };
  const url = URL.parse(value);
  if (!url || !/^https?:$/.test(url.protocol) || url.search || url.hash) {
    throw new Error(
      `SITE_URL is "${value}". Give the site's whole address, such as https://example.org/book/.`,
    );
  }
  return { site: url.origin, base: url.pathname.replace(/\/*$/, "/") };
}
