// fails: A desk with no extension
type Person = { desk?: { extension?: number } };

export function directLine(
  person: Person,
): string | undefined {
  if (person.desk === undefined) return undefined;
  return `555-${person.desk.extension}`;
}
