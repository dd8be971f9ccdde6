export function oneOf<T>(
  text: string,
  allowed: readonly string[],
): T {
  return text as T;
}
