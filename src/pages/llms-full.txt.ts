import type { APIRoute } from "astro";
import { getLessons } from "../book/site/book.ts";
import { SUMMARY, TITLE } from "../book/catalog/chapters.ts";
import { pageMarkdown } from "../book/site/page-markdown.ts";

export const GET: APIRoute = () =>
  new Response([`# ${TITLE}\n\n> ${SUMMARY}\n`, ...getLessons().map(pageMarkdown)].join("\n"));
