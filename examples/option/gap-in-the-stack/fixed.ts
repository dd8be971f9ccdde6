function drain<T>(stack: T[]): number {
  let count = 0;
  while (stack.length > 0) {
    stack.pop();
    count += 1;
  }
  return count;
}

console.log(drain([101, 102, undefined, 104]));
