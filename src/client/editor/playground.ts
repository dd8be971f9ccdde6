import type { Kit } from "../../core/kit.ts";
import { checksum } from "../share/link.ts";
import { sharedSourceFor } from "../share/receive.ts";

/**
 * What the playground starts from, and the id of its draft. Changes to shared code are kept under
 * the link they came from, so following a link never costs the reader their own draft.
 */
export function playgroundStart(pane: HTMLElement, kit: Kit): { id: string; kit: Kit } {
  const { snippet = "" } = pane.dataset;
  const shared = sharedSourceFor(pane);
  const code = shared ?? `${kit.before}${kit.code}\n${kit.after}`.trimEnd();
  return {
    id: shared === undefined ? snippet : `${snippet}/${checksum(shared)}`,
    kit: { before: "", code, after: "", version: "playground", files: kit.files },
  };
}
