import { ERROR_CODE, errorUrl } from "../../core/error-codes.ts";
import { BASE } from "./links.ts";

/** For HTML made from front matter or a task: links its error codes, as a page's own are. */
export function withErrorLinks(html: string): string {
  return html
    .split(/(<a [^]*?<\/a>)/)
    .map((piece, index) =>
      index % 2
        ? piece
        : piece.replace(ERROR_CODE, (code) => `<a href="${errorUrl(BASE, code)}">${code}</a>`),
    )
    .join("");
}
