import type { Page } from "../catalog/page.ts";
import type { Kit } from "../../core/kit.ts";
import { hashOf } from "../hash.ts";

export const BASE: string = import.meta.env.BASE_URL;

export function pageUrl({ slug }: Page, anchor = ""): string {
  return `${BASE}${slug === "index" ? "" : `${slug}/`}${anchor && `#${anchor}`}`;
}

/** The hash keeps a cached kit from being paired with a newer page. */
export function kitUrl(id: string, kit: Kit): string {
  return `${BASE}code/${id}.json?v=${hashOf(JSON.stringify(kit)).slice(0, 8)}`;
}

export function sourceUrl(file: string): string | undefined {
  const repository = process.env.REPOSITORY_URL?.replace(/(\.git)?\/?$/, "");
  return repository ? `${repository}/blob/HEAD/${file}` : undefined;
}
