export function stopBefore(
  route: string[],
  stop: string,
): string {
  return route.at(route.indexOf(stop) - 1) ?? stop;
}
