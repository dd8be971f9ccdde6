lang: ts
ask: This time `label` is a field that holds an arrow function. What happens?
choices:
  - prints: 100%
  - prints: 40%
  - error: TS2741
    text: It is rejected, because the copy has no `label`.
  - throws: TypeError
    text: It throws, because `this` is undefined.
