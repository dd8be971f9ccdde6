export enum Priority {
  Low = 1,
  Normal,
  Urgent,
}

export function fromColumn(
  column: number,
): Priority | undefined {
  return column;
}
