import { AuthoringError } from "../../book/catalog/problem.ts";

export type Limit = "seconds" | "bytes";
export type Limits = Record<Limit, number>;

/** How long an example in any language may run, and how much it may print. */
export const EXAMPLE_LIMITS: Limits = { seconds: 8, bytes: 100_000 };

export function overLimit(file: string, limit: Limit): AuthoringError {
  const { seconds, bytes } = EXAMPLE_LIMITS;
  return new AuthoringError({
    file,
    what: limit === "seconds" ? `did not end within ${seconds} s.` : `printed over ${bytes} bytes.`,
    mend: "Look for a loop with no way out, or a timer that is never cleared.",
  });
}
