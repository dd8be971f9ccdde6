// fails: Only the three
export const Priority = { Low: 1, Normal: 3, Urgent: 2 };

export type Priority =
  (typeof Priority)[keyof typeof Priority];

export function fromColumn(
  column: number,
): Priority | undefined {
  return Object.values(Priority).find(
    (code) => code === column,
  );
}
