// fails: Any other text
export const SECTIONS = [
  "news",
  "sport",
  "culture",
] as const;

export type Section = (typeof SECTIONS)[number];

export function parseSection(
  text: string,
): Section | undefined {
  return SECTIONS.find(
    (section) => section === text.trim(),
  );
}
