export type Job =
  | { kind: "print"; file: string; copies: number }
  | { kind: "cut" };

export function print(file: string, copies = 1) {
  return { kind: "print", file, copies };
}

export function run(files: string[]): Job[] {
  const cut = { kind: "cut" };
  return [...files.map(print), cut];
}
