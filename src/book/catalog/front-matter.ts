import { z } from "zod";

const example = z.string();

/** What a lesson adds to Starlight's front matter. The look-up pages are built from it. */
export const lessonFields = z.object({
  topics: z.array(z.string()).default([]),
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

export const frontMatter = lessonFields.extend({
  title: z.string(),
  description: z.string(),
  sidebar: z.object({ order: z.number().optional() }).optional(),
});

export type FrontMatter = z.infer<typeof frontMatter>;
