export function stopBefore(
  route: string[],
  stop: string,
): string | undefined {
  const index = route.indexOf(stop);
  return index > 0 ? route[index - 1] : undefined;
}
