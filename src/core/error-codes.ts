/** An error code of either compiler, as prose writes it. */
export const ERROR_CODE = /\b(E\d{4}|TS\d{4,5})\b/g;

export const errorAnchor = (code: string): string => code.toLowerCase();

/** `base` is the site's, with a slash at each end. */
export const errorUrl = (base: string, code: string): string =>
  `${base}reference/errors/#${errorAnchor(code)}`;
