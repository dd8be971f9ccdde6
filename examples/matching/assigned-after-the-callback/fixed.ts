function greet(name: string | undefined) {
  const who = name ?? "guest";
  const shout = () => who.toUpperCase();
  console.log(shout());
  name = "nobody";
}

greet(undefined);
