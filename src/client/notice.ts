import { button, type Child, h } from "./dom.ts";

export type Offer = [label: string, act: () => unknown];

/** News of a compiler answers a press in the bar, so it stands there. All else goes at the end. */
function place(host: HTMLElement, topic: string, notice: HTMLElement): void {
  const bar = topic === "compiler" && host.querySelector(":scope > .bar");
  if (bar) bar.after(notice);
  else host.append(notice);
}

/** Shows a message in `host`, in place of any earlier one on the same `topic`. */
export function notify(host: HTMLElement, topic: string, message: Child, ...offers: Offer[]): void {
  dismiss(host, topic);
  const buttons = offers.map(([label, act]) =>
    button(label, () => {
      dismiss(host, topic);
      act();
    }),
  );
  place(
    host,
    topic,
    h(
      "p",
      { class: "notice", role: "alert", "data-topic": topic },
      h("span", {}, message),
      ...buttons,
    ),
  );
}

/** Says that something is under way. Unlike a notice, it does not interrupt a screen reader. */
export function showBusy(host: HTMLElement, topic: string, ...content: Child[]): void {
  dismiss(host, topic);
  place(host, topic, h("p", { class: "notice", role: "status", "data-topic": topic }, ...content));
}

export function dismiss(host: HTMLElement, topic: string): void {
  host.querySelector(`:scope > [data-topic="${topic}"]`)?.remove();
}

export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);

/** Loads a feature's code on first use, saying so in `host` and explaining a failure. */
export async function loadFeature<T>(
  host: HTMLElement,
  name: string,
  load: () => Promise<T>,
): Promise<T | undefined> {
  const slow = setTimeout(showBusy, 150, host, "feature", `Loading ${name}…`);
  try {
    const feature = await load();
    dismiss(host, "feature");
    return feature;
  } catch {
    // A browser may remember a failed import for the life of the page, so retrying means reloading.
    const message = `Could not download ${name}. Check your connection.`;
    notify(host, "feature", message, ["Retry", () => location.reload()]);
    return undefined;
  } finally {
    clearTimeout(slow);
  }
}
