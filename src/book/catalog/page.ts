import type { Nodes, Root } from "mdast";
import type { MdxJsxFlowElement, MdxJsxTextElement } from "mdast-util-mdx-jsx";
import { mdxToMdast } from "satteri";
import { visit } from "unist-util-visit";
import { listFiles, parseData, readText, splitFrontMatter } from "./files.ts";
import { type FrontMatter, frontMatter } from "./front-matter.ts";
import { AuthoringError } from "./problem.ts";

export const PAGES = "src/content/docs";

/** A component as a page uses it. */
export interface Use {
  component: string;
  /** The props that are plain strings. */
  props: Record<string, string>;
  line: number;
}

export interface Page {
  /** `structs/methods`, or `index` for the home page. */
  slug: string;
  file: string;
  text: string;
  data: FrontMatter;
  tree: Root;
  uses: Use[];
}

export function listPages(root: string): string[] {
  return listFiles(root, PAGES)
    .filter((file) => file.endsWith(".mdx"))
    .map((file) => file.slice(0, -".mdx".length));
}

export function isElement(node: Nodes): node is MdxJsxFlowElement | MdxJsxTextElement {
  return node.type === "mdxJsxFlowElement" || node.type === "mdxJsxTextElement";
}

export function useOf(node: MdxJsxFlowElement | MdxJsxTextElement): Use {
  const props = node.attributes.flatMap((attribute) =>
    attribute.type === "mdxJsxAttribute" && typeof attribute.value === "string"
      ? [[attribute.name, attribute.value] as const]
      : [],
  );
  const line = node.position?.start.line ?? 1;
  return { component: node.name ?? "", props: Object.fromEntries(props), line };
}

export function loadPage(root: string, slug: string): Page {
  const file = `${PAGES}/${slug}.mdx`;
  const text = readText(root, file) ?? "";
  const data = parseData(file, splitFrontMatter(text).header, frontMatter, "writing");
  const tree = parseMdx(file, text);
  const uses: Use[] = [];
  visit(tree, (node) => {
    if (isElement(node)) uses.push(useOf(node));
  });
  return { slug, file, text, data, tree, uses };
}

function parseMdx(file: string, text: string): Root {
  try {
    return mdxToMdast(text) as Root;
  } catch (error) {
    throw new AuthoringError({
      file,
      what: `is not valid MDX. ${error instanceof Error ? error.message : ""}`,
      mend: "Close every tag, and put any { or < of the prose in backticks.",
    });
  }
}
