lang: ts
ask: Every note that `isShort` accepts is a string. What happens to a long one?
choices:
  - prints: Called back twice
    text: It is printed, because it is a string.
  - throws: TypeError
    text: It compiles, and throws a `TypeError` at `toFixed`.
  - error: TS2339
    text: It is rejected, because a string could reach `toFixed`.
  - error: TS2677
    text: It is rejected, because the body tests more than the predicate says.
