import { closest, findAll } from "../dom.ts";
import { hidePopup, nameAt, popup, showPopup } from "./popup.ts";

const lineOf = (name: HTMLElement): Element | null => name.closest(".line");

/** The name on the nearest line above (-1) or below (1) that is closest across. */
function onNextLine(names: HTMLElement[], from: HTMLElement, way: 1 | -1): HTMLElement | undefined {
  const beyond =
    way > 0 ? names.slice(names.indexOf(from)) : names.slice(0, names.indexOf(from)).reverse();
  const line = beyond.map(lineOf).find((other) => other !== lineOf(from));
  const distance = (name: HTMLElement): number => Math.abs(name.offsetLeft - from.offsetLeft);
  return beyond
    .filter((name) => lineOf(name) === line)
    .sort((a, b) => distance(a) - distance(b))[0];
}

function destination(
  key: string,
  names: HTMLElement[],
  from?: HTMLElement,
): HTMLElement | undefined {
  if (!from) return key.startsWith("Arrow") ? names[0] : undefined;
  const moves: Record<string, (() => HTMLElement | undefined) | undefined> = {
    ArrowRight: () => names[names.indexOf(from) + 1],
    ArrowLeft: () => names[names.indexOf(from) - 1],
    ArrowDown: () => onNextLine(names, from, 1),
    ArrowUp: () => onNextLine(names, from, -1),
    Home: () => names[0],
    End: () => names.at(-1),
  };
  return moves[key] && (moves[key]() ?? from);
}

/** A block of code is one tab stop. Inside it, focus moves from name to name by the arrows. */
export function startKeyboardHovers(): void {
  // After a click in the code, up and down should still scroll the page.
  let tabbedIn = false;
  document.addEventListener("pointerdown", () => (tabbedIn = false));

  document.addEventListener("keydown", (event) => {
    const { key, target } = event;
    const block = closest(target, "pre.code");
    const from = nameAt(target);
    if (key === "Tab") tabbedIn = true;
    if (key === "Escape") {
      hidePopup();
      if (from) block?.focus();
    }
    if (!block || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
    if (from && /^Page(Up|Down)$/.test(key) && popup.scrollHeight > popup.clientHeight) {
      popup.scrollBy(0, popup.clientHeight * (key === "PageUp" ? -0.8 : 0.8));
      return event.preventDefault();
    }
    if (!from && !tabbedIn && /^Arrow(Up|Down)$/.test(key)) return;

    const names = findAll(block, "[data-hover]").filter(
      (name) => name.offsetParent && nameAt(name),
    );
    const to = destination(key, names, from);
    if (!to) return;
    event.preventDefault();
    // The description must be in place before focus arrives, to be announced with it.
    showPopup(to);
    to.tabIndex = -1;
    to.focus();
    block.tabIndex = -1;
  });

  document.addEventListener("focusout", ({ target, relatedTarget }) => {
    const [name, block] = [nameAt(target), closest(target, "pre.code")];
    if (!name || !block) return;
    name.removeAttribute("tabindex");
    if (nameAt(relatedTarget)) return;
    block.tabIndex = 0;
    hidePopup();
  });
}
