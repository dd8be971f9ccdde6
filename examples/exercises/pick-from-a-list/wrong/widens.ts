// fails: The result has the list's
export function oneOf<T>(
  text: string,
  allowed: readonly T[],
): T | undefined {
  return allowed.find((item) => item === text);
}
