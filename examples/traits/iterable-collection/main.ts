class Mirrors {
  #hosts = ["north", "south"];

  [Symbol.iterator]() {
    return this.#hosts.values();
    //                 ^^^^^^^^ a new iterator each time
  }
}

const mirrors = new Mirrors();
for (const host of mirrors) console.log(`Probe ${host}`);
for (const host of mirrors) console.log(`Fetch ${host}`);
