type Millis = { readonly ms: number };

function add(a: Millis, b: Millis): Millis {
  return { ms: a.ms + b.ms };
}

const connect: Millis = { ms: 250 };
const read: Millis = { ms: 1500 };

const timeout = add(connect, read);
console.log(`${timeout.ms} ms`);
