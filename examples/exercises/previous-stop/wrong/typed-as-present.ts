// fails: The answer is a string
export function stopBefore(route: string[], stop: string) {
  return route[route.indexOf(stop) - 1];
}
