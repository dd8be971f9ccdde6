import { find } from "../dom.ts";
import { megabytes, removeStored, storedBytes } from "./store.ts";

/** On the progress page: says whether this browser keeps the Rust compiler, and removes it. */
export async function mountCompilerPanel(panel: HTMLElement): Promise<void> {
  const remove = find(panel, "button");
  const refresh = async (): Promise<void> => {
    const bytes = await storedBytes();
    remove.hidden = bytes === 0;
    find(panel, "[aria-live]").textContent =
      bytes > 0
        ? `This browser keeps ${megabytes(bytes)} of the Rust compiler. Removing it leaves your work as it is.`
        : "This browser is not keeping the Rust compiler.";
  };
  remove.addEventListener("click", () => removeStored().then(refresh));
  await refresh();
}
