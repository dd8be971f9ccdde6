import { count, LIMITS } from "../../core/limits.ts";
import { connect, type Connection } from "../typescript/client.ts";
import { dismiss, messageOf, notify } from "../notice.ts";

/** The compiler, or else a notice in `pane` that says why `code` cannot have it. */
export async function connectFor(
  pane: HTMLElement,
  code: string,
  retry: () => unknown,
): Promise<Connection | undefined> {
  if (code.length > LIMITS.sourceCharacters) {
    const limit = count(LIMITS.sourceCharacters);
    notify(
      pane,
      "size",
      `This is over the source limit of ${limit} characters. Shorten it to go on.`,
    );
    return undefined;
  }
  dismiss(pane, "size");
  try {
    return await connect(pane);
  } catch (error) {
    const message = `Could not load the TypeScript compiler: ${messageOf(error)}. Your code is untouched.`;
    notify(pane, "compiler", message, ["Retry", retry]);
    return undefined;
  }
}
