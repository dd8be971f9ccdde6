import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ELEMENT_NODE, type Node, parse, walkSync } from "ultrahtml";
import { listFiles } from "../../src/book/catalog/files.ts";

export interface BuiltPage {
  file: string;
  /** From the site's root, without the base path: `/structs/methods/`. */
  path: string;
  ids: Set<string>;
  /** The ids that a reader can link to: headings, examples, exercises and glossary terms. */
  anchors: string[];
  links: string[];
  isRedirect: boolean;
}

export interface BuiltSite {
  base: string;
  files: Set<string>;
  pages: BuiltPage[];
}

export function readBuiltSite(dist: string): BuiltSite {
  const read = (file: string): string => readFileSync(join(dist, file), "utf8");
  const files = listFiles(dist, ".");
  return {
    base: (JSON.parse(read("site.json")) as { base: string }).base,
    files: new Set(files),
    pages: files.filter((file) => file.endsWith(".html")).map((file) => readPage(file, read(file))),
  };
}

function readPage(file: string, html: string): BuiltPage {
  const path = `/${file.replace(/index\.html$/, "")}`;
  const page: BuiltPage = { file, path, ids: new Set(), anchors: [], links: [], isRedirect: true };
  walkSync(parse(html) as Node, (node) => {
    if (node.type !== ELEMENT_NODE) return;
    const { id, href, src, class: classes = "" } = node.attributes;
    if (node.name === "main") page.isRedirect = false;
    page.links.push(...[href, src].filter((link) => link !== undefined));
    if (!id) return;
    page.ids.add(id);
    if (/^(h[2-6]|dt)$/.test(node.name) || /\b(card|match-lab)\b/.test(classes))
      page.anchors.push(id);
  });
  return page;
}

/** Whether an address from the site's root, with or without an anchor, leads to something. */
export function exists({ files, pages }: BuiltSite, address: string): boolean {
  const [path = "", anchor] = address.split("#").map(decodeURIComponent);
  const page = pages.find((candidate) => candidate.path === path);
  return page ? !page.isRedirect && (!anchor || page.ids.has(anchor)) : files.has(path.slice(1));
}
