export const Priority = {
  Low: 1,
  Normal: 3,
  Urgent: 2,
} as const;

export type Priority = 1 | 2 | 3;

export function fromColumn(
  column: number,
): Priority | undefined {
  return column === 1 || column === 2 || column === 3
    ? column
    : undefined;
}
