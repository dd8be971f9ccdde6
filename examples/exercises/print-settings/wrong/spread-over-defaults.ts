// fails: A setting of undefined
type Job = {
  paper: string;
  margin?: number;
  footer?: string;
};

export function settle(
  { paper, ...chosen }: Job,
  trays: Map<string, number>,
) {
  const tray = trays.get(paper);
  if (tray === undefined) throw new Error("no tray");
  return { tray, margin: 10, footer: "Draft", ...chosen };
}
