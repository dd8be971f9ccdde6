type Person = { desk?: { extension?: number } };

export function directLine(
  person: Person,
): string | undefined {
  const extension = person.desk?.extension;
  return extension === undefined
    ? undefined
    : `555-${extension}`;
}
