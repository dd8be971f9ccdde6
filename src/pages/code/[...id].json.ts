import type { APIRoute, GetStaticPaths } from "astro";
import { takeInventory } from "../../book/catalog/inventory.ts";
import { PROJECT } from "../../book/project.ts";
import { getKit, snippetIds, withTwins } from "../../book/site/book.ts";

export const getStaticPaths: GetStaticPaths = () => {
  // The dev server keeps this list, so there it has even what no page shows yet, or is broken.
  const { examples, exercises } = takeInventory(PROJECT);
  const all = [...examples, ...exercises.map((name) => `exercises/${name}`)];
  const ids = import.meta.env.DEV ? withTwins(all) : snippetIds().filter((id) => getKit(id));
  return ids.map((id) => ({ params: { id } }));
};

export const GET: APIRoute = ({ params }) => Response.json(getKit(params.id ?? "") ?? null);
