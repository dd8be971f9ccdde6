import type { APIRoute } from "astro";
import { getChapters } from "../book/site/book.ts";
import { SUMMARY, TITLE } from "../book/catalog/chapters.ts";
import { absolute } from "../book/site/page-markdown.ts";

export const GET: APIRoute = () => {
  const chapters = getChapters().map(({ title, pages }) => {
    const links = pages.map(
      ({ slug, data }) => `- [${data.title}](${absolute(`${slug}.md`)}): ${data.description}`,
    );
    return `## ${title}\n\n${links.join("\n")}`;
  });
  const whole = `The whole book in one file: [llms-full.txt](${absolute("llms-full.txt")})`;
  return new Response(`${[`# ${TITLE}`, `> ${SUMMARY}`, whole, ...chapters].join("\n\n")}\n`);
};
