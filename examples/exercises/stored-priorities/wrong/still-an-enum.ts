// fails: Only the three
export enum Priority {
  Low = 1,
  Normal = 3,
  Urgent = 2,
}

export function fromColumn(
  column: number,
): Priority | undefined {
  return column in Priority ? column : undefined;
}
