type Person = { desk?: { extension?: number } };

export function directLine(
  person: Person,
): string | undefined {
  return person.desk?.extension
    ?.toString()
    .replace(/^/, "555-");
}
