// fails: A state cannot hold
export type Search =
  | { readonly kind: "idle" }
  | {
      readonly kind: "loading";
      query: string;
      titles?: string[];
    }
  | { readonly kind: "found"; titles: string[] }
  | { readonly kind: "failed"; reason: string };

export function caption(search: Search): string {
  switch (search.kind) {
    case "idle":
      return "Type to search";
    case "loading":
      return `Looking for ${search.query}`;
    case "found":
      return `${search.titles.length} found`;
    case "failed":
      return `Sorry: ${search.reason}`;
  }
}
