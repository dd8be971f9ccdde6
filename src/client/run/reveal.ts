/**
 * Scrolls just far enough to show `element`. The function that it gives does so again once the
 * element has grown, unless the reader has scrolled away meanwhile.
 */
export function reveal(element: HTMLElement): () => void {
  const show = (): void => element.scrollIntoView({ block: "nearest" });
  show();
  const settled = scrollY;
  return () => {
    if (Math.abs(scrollY - settled) < 2) show();
  };
}
