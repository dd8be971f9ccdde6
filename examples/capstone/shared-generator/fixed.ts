function* uploads() {
  yield* ["broken", "pier", "dunes", "gull", "cliff"];
}

const queue = uploads();
const done: string[] = [];

async function resize(photo: string): Promise<string> {
  if (photo === "broken") throw new Error("Not a photo");
  return photo;
}

async function work() {
  for (const photo of queue) {
    try {
      done.push(await resize(photo));
    } catch {
      console.log(`Skipped ${photo}`);
    }
  }
}

await Promise.allSettled([work(), work()]);
console.log(done.join(" "));
