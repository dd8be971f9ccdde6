/** Takes some of `bytes`, and returns how many it took. */
export type Write = (bytes: Uint8Array) => number;

export function sendAll(
  text: string,
  write: Write,
): boolean {
  const bytes = new TextEncoder().encode(text);
  write(bytes);
  return true;
}
