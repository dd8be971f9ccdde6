import { listFiles } from "./files.ts";

/** What any page can use without an import, by name: `src/components/*.astro` and `lookup/*.astro`. */
export function listComponents(root: string): Map<string, string> {
  const files = listFiles(root, "src/components");
  return new Map(
    files.flatMap((file) => {
      const name = /^(?:lookup\/)?(\w+)\.astro$/.exec(file)?.[1];
      return name ? [[name, `src/components/${file}`]] : [];
    }),
  );
}
