export function afterClose(code: number): string {
  if (code === 1000) return "stay closed";
  if ([1001, 1006, 1012].includes(code)) return "reconnect";
  return Number.isNaN(code) ? "unreadable" : "report";
}
