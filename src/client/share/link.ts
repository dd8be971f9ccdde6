import lz from "lz-string";
import { count, LIMITS } from "../../core/limits.ts";

/**
 * A shared link holds its source in the fragment, which no server sees:
 * `#v1.<checksum>.<source, compressed by lz-string>`. Every released version must stay readable.
 */
const VERSION = 1;

/** FNV-1a. It only has to notice a link that was cut short or mangled. */
export function checksum(text: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) {
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  }
  return (hash >>> 0).toString(36);
}

const TOO_LONG = `over the source limit of ${count(LIMITS.sourceCharacters)} characters`;

export function encodeFragment(source: string): string {
  if (source.length > LIMITS.sourceCharacters) throw new Error(`This code is ${TOO_LONG}.`);
  return `#v${VERSION}.${checksum(source)}.${lz.compressToEncodedURIComponent(source)}`;
}

/** The source in a fragment. Nothing if it is an ordinary anchor, and an error if it is damaged. */
export function decodeFragment(fragment: string): string | undefined {
  const [, version, sum, packed = ""] = /^#v(\d+)(?:\.([^.]*)\.?(.*))?$/s.exec(fragment) ?? [];
  if (!version) return undefined;
  if (Number(version) > VERSION)
    throw new Error("This link was made by a newer version of the site.");
  const source = unpack(packed);
  if (source === undefined || checksum(source) !== sum) {
    throw new Error(
      "This link is damaged or was cut short, so its code could not be read. Ask for the whole link.",
    );
  }
  if (source.length > LIMITS.sourceCharacters) throw new Error(`This link's code is ${TOO_LONG}.`);
  return source;
}

function unpack(packed: string): string | undefined {
  try {
    return lz.decompressFromEncodedURIComponent(decodeURIComponent(packed)) ?? undefined;
  } catch {
    return undefined;
  }
}

export function shareUrl(page: "playground" | "lab", source: string, query = ""): string {
  return `${location.origin}${import.meta.env.BASE_URL}${page}/${query}${encodeFragment(source)}`;
}
