import type { APIRoute, GetStaticPaths } from "astro";
import { takeInventory } from "../../book/catalog/inventory.ts";
import { PROJECT } from "../../book/project.ts";
import { getKit } from "../../book/site/book.ts";

export const getStaticPaths: GetStaticPaths = () => {
  const { examples, exercises } = takeInventory(PROJECT);
  const ids = [...examples, ...exercises.map((name) => `exercises/${name}`)];
  // The dev server keeps this list, and an example there may be broken or still lack its main.ts.
  return ids.filter((id) => import.meta.env.DEV || getKit(id)).map((id) => ({ params: { id } }));
};

export const GET: APIRoute = ({ params }) => Response.json(getKit(params.id ?? "") ?? null);
