/** Takes some of `bytes`, and returns how many it took. */
export type Write = (bytes: Uint8Array) => number;

export function sendAll(
  text: string,
  write: Write,
): boolean {
  const bytes = new TextEncoder().encode(text);
  let sent = 0;
  while (sent < bytes.length) {
    const count = write(bytes.subarray(sent));
    if (count === 0) return false;
    sent += count;
  }
  return true;
}
