export function afterClose(code: number): string {
  switch (code) {
    case 1000:
      return "stay closed";
    case 1001 | 1006:
    case 1012:
      return "reconnect";
    case NaN:
      return "unreadable";
    default:
      return "report";
  }
}
