import { AuthoringError } from "../catalog/problem.ts";

/** Under the dev server a broken example shows its problem in place. A build stops on it. */
export function attempt<T>(load: () => T): T | AuthoringError {
  try {
    return load();
  } catch (error) {
    if (import.meta.env.DEV && error instanceof AuthoringError) return error;
    throw error;
  }
}
