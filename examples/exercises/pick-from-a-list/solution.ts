export function oneOf<T extends string>(
  text: string,
  allowed: readonly T[],
): T | undefined {
  return allowed.find((item) => item === text);
}
