// fails: The first stop
export function stopBefore(
  route: string[],
  stop: string,
): string | undefined {
  return route.at(route.indexOf(stop) - 1);
}
