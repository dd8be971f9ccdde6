import {
  behaviour,
  returns,
  types,
} from "../../lib/check.ts";
import { caption, type Search } from "./solution.ts";

behaviour("Each state has its caption", () => {
  const cases: [Search, string][] = [
    [{ kind: "idle" }, "Type to search"],
    [
      { kind: "loading", query: "owls" },
      "Looking for owls",
    ],
    [{ kind: "found", titles: ["A", "B"] }, "2 found"],
    [{ kind: "found", titles: [] }, "0 found"],
    [
      { kind: "failed", reason: "offline" },
      "Sorry: offline",
    ],
  ];
  for (const [search, text] of cases)
    returns(caption, [search], text);
});

types("A state cannot lack its data", () => {
  // @ts-expect-error a loading search with no query
  caption({ kind: "loading" });
  // @ts-expect-error a found search with no titles
  caption({ kind: "found" });
  // @ts-expect-error a failed search with no reason
  caption({ kind: "failed" });
});

types("A state cannot hold another's data", () => {
  // @ts-expect-error an idle search with titles
  caption({ kind: "idle", titles: [] });
  // @ts-expect-error an idle search with a query
  caption({ kind: "idle", query: "" });
  // @ts-expect-error an idle search with a reason
  caption({ kind: "idle", reason: "" });
  // @ts-expect-error a loading search with titles
  caption({ kind: "loading", query: "", titles: [] });
  // @ts-expect-error a loading search with a reason
  caption({ kind: "loading", query: "", reason: "" });
  // @ts-expect-error a failed search with a query
  caption({ kind: "failed", reason: "", query: "" });
  // @ts-expect-error a failed search with titles
  caption({ kind: "failed", reason: "", titles: [] });
  // @ts-expect-error a found search with a query
  caption({ kind: "found", titles: [], query: "" });
  // @ts-expect-error a found search with a reason
  caption({ kind: "found", titles: [], reason: "" });
});

types("The tag cannot be rewritten", () => {
  const rewrite = (search: Search) => {
    // @ts-expect-error assigning to the tag "idle"
    if (search.kind === "idle") search.kind = "idle";
    // @ts-expect-error assigning to the tag "loading"
    if (search.kind === "loading") search.kind = "loading";
    // @ts-expect-error assigning to the tag "found"
    if (search.kind === "found") search.kind = "found";
    // @ts-expect-error assigning to the tag "failed"
    if (search.kind === "failed") search.kind = "failed";
  };
});
