import type { APIRoute, GetStaticPaths } from "astro";
import { getLessons } from "../book/site/book.ts";
import { pageMarkdown } from "../book/site/page-markdown.ts";

export const getStaticPaths: GetStaticPaths = () =>
  getLessons().map(({ slug }) => ({ params: { slug } }));

export const GET: APIRoute = ({ params }) => {
  const page = getLessons().find(({ slug }) => slug === params.slug);
  return new Response(page && pageMarkdown(page), { status: page ? 200 : 404 });
};
