import { addStyles, h } from "../dom.ts";
import { download } from "../download.ts";
import { dismiss, messageOf, notify } from "../notice.ts";
import { reveal } from "../run/reveal.ts";
import css from "./fix.css?inline";

/** Shows a pane's fix below `toggle`, or hides it again. */
export async function toggleFix(pane: HTMLElement, toggle: HTMLElement): Promise<void> {
  let html: string;
  try {
    html = JSON.parse(await download(toggle.dataset.fix ?? "")) as string;
    dismiss(pane, "fix");
  } catch (error) {
    const message = `Could not download the fix: ${messageOf(error)}.`;
    return notify(pane, "fix", message, ["Retry", () => toggleFix(pane, toggle)]);
  }

  const shown = pane.querySelector(".fix");
  toggle.ariaExpanded = String(!shown);
  toggle.textContent = shown ? "Show the fix" : "Hide the fix";
  if (shown) return shown.remove();
  addStyles(css);
  const panel = h("div", { class: "fix spoiler" });
  // The build wrote this HTML, escaping all that came from an example.
  panel.innerHTML = html;
  toggle.after(panel);
  reveal(panel);
}
