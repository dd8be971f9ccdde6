// fails: A client that rejects
import { ok, err } from "neverthrow";
export async function stockLevel(
  ask: () => Promise<string>,
) {
  try {
    const count: unknown = JSON.parse(await ask());
    return typeof count === "number"
      ? ok(count)
      : err("garbled" as const);
  } catch (e) {
    return err(
      e instanceof SyntaxError
        ? ("garbled" as const)
        : ("offline" as const),
    );
  }
}
