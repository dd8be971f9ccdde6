// fails: Every other
export function afterClose(code: number): string {
  if (!code) return "unreadable";
  switch (code) {
    case 1000:
      return "stay closed";
    case 1001:
    case 1006:
    case 1012:
      return "reconnect";
    default:
      return "report";
  }
}
