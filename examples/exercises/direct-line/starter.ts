type Person = { desk?: { extension?: number } };

export function directLine(
  person: Person,
): string | undefined {
  return `555-${person.desk?.extension}`;
}
