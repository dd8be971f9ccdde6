import { z } from "zod";

const example = z.string();

/** What a lesson adds to Starlight's front matter. The look-up pages are built from it. */
export const lessonFields = z.object({
  topics: z.array(z.string()).default([]),
  /** The short paths on the home page that take this lesson in. */
  paths: z.array(z.enum(["typescript", "rust"])).default([]),
  cheatsheet: z
    .array(
      z.strictObject({
        task: z.string(),
        /** Quoted from the example, as `ts` is. An ellipsis skips text. */
        rust: z.string(),
        ts: z.string().optional(),
        /** Prose, where TypeScript has no form to quote. */
        instead: z.string().optional(),
        example,
      }),
    )
    .default([]),
  differences: z.array(z.strictObject({ text: z.string(), example })).default([]),
  errors: z
    .array(z.strictObject({ code: z.string(), cause: z.string(), fix: z.string(), example }))
    .default([]),
  glossary: z.array(z.strictObject({ term: z.string(), meaning: z.string() })).default([]),
});

/** Starlight checks what these hold. They are named here so that a misspelt key is refused. */
const anyOf = (...keys: string[]): object =>
  Object.fromEntries(keys.map((key) => [key, z.unknown().optional()]));

export const frontMatter = z.strictObject({
  ...lessonFields.shape,
  ...anyOf("editUrl", "head", "template", "hero", "lastUpdated"),
  ...anyOf("prev", "next", "banner", "pagefind"),
  title: z.string(),
  description: z.string(),
  slug: z
    .string()
    .regex(/^[^/].*[^/]$|^\w$/, "expected no slash at either end")
    .optional(),
  tableOfContents: z.literal(false, "the site has none, so this can only be false").optional(),
  draft: z.boolean().default(false),
  sidebar: z
    .strictObject({
      ...anyOf("label", "badge", "attrs"),
      order: z.number().optional(),
      hidden: z.boolean().optional(),
    })
    .optional(),
});

export type FrontMatter = z.infer<typeof frontMatter>;
