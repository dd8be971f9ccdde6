import type { APIRoute, GetStaticPaths } from "astro";
import { takeInventory } from "../../book/catalog/inventory.ts";
import { PROJECT } from "../../book/project.ts";
import { getFix, snippetIds, withTwins } from "../../book/site/book.ts";

export const getStaticPaths: GetStaticPaths = () => {
  const ids = import.meta.env.DEV
    ? withTwins(takeInventory(PROJECT).examples)
    : snippetIds().filter((id) => getFix(id));
  return ids.map((id) => ({ params: { id } }));
};

export const GET: APIRoute = ({ params }) => Response.json(getFix(params.id ?? "") ?? null);
