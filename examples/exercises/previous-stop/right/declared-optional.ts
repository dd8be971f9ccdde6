export function stopBefore(
  route: string[],
  stop: string,
): string | undefined {
  return route[route.indexOf(stop) - 1];
}
