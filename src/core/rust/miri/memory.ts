const MEMORY_SECTION = 5;
const PAGES_PER_MEGABYTE = 16;

/** The unsigned LEB128 number at `from`, and the offset after it. */
function readNumber(bytes: Uint8Array, from: number): [value: number, next: number] {
  const byte = bytes[from] ?? 0;
  if (byte < 128) return [byte, from + 1];
  const [rest, next] = readNumber(bytes, from + 1);
  return [byte - 128 + rest * 128, next];
}

const writeNumber = (value: number): number[] =>
  value < 128 ? [value] : [128 + (value % 128), ...writeNumber(Math.floor(value / 128))];

/**
 * The module with a maximum on its memory. It declares none, and a browser offers no other way to
 * keep a program from growing to 4 GB, which would end the whole tab on a small device.
 */
export function limitMemory(module: Uint8Array, megabytes: number): Uint8Array<ArrayBuffer> {
  for (let section = 8; section < module.length;) {
    const [size, body] = readNumber(module, section + 1);
    if (module[section] === MEMORY_SECTION) {
      // One memory, then a flag for whether it has a maximum, then its sizes in pages.
      const [initial] = readNumber(module, body + 2);
      const limits = [
        1,
        1,
        ...writeNumber(initial),
        ...writeNumber(megabytes * PAGES_PER_MEGABYTE),
      ];
      const written = [MEMORY_SECTION, limits.length, ...limits];
      const rest = module.subarray(body + size);
      const limited = new Uint8Array(section + written.length + rest.length);
      limited.set(module.subarray(0, section));
      limited.set(written, section);
      limited.set(rest, section + written.length);
      return limited;
    }
    section = body + size;
  }
  throw new Error("The module has no memory of its own.");
}
