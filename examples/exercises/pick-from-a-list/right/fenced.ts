export function oneOf<const T extends readonly string[]>(
  text: string,
  allowed: T,
) {
  // SAFETY: `text` equals an element of `allowed`.
  return allowed.includes(text)
    ? (text as T[number])
    : undefined;
}
