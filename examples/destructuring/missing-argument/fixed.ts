function run(args: string[]): void {
  if (args.length !== 2) {
    console.log("Expected two arguments");
    return;
  }
  const [command, name] = args;
  console.log(`Running ${command} on ${name}`);
}

run(["add"]);
run(["add", "zod", "vitest"]);
