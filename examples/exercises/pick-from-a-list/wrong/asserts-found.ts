// fails: The result has to be
export function oneOf<T extends string>(
  text: string,
  allowed: readonly T[],
): T {
  return allowed.find((item) => item === text) as T;
}
