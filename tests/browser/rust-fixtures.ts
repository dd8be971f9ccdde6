import { example, GUIDE } from "./fixtures.ts";

export const agree = (within) => within.getByRole("button", { name: /^Download \d+ MB$/ });

export async function twin(page, id = "start/reading-a-pair", url = GUIDE) {
  await page.goto(url);
  return example(page, id).locator('[data-lang="rust"]');
}

/** Collects the addresses of the compiler's files as they are requested. */
export function watchDownloads(context) {
  const seen = [];
  context.on("request", (request) => /rustc-/.test(request.url()) && seen.push(request.url()));
  return seen;
}
