import { err, ok, type Result } from "neverthrow";

export async function stockLevel(
  ask: () => Promise<string>,
): Promise<Result<number, "offline" | "garbled">> {
  let text: string;
  try {
    text = await ask();
  } catch {
    return err("offline");
  }
  try {
    const count: unknown = JSON.parse(text);
    return typeof count === "number"
      ? ok(count)
      : err("garbled");
  } catch {
    return err("garbled");
  }
}
