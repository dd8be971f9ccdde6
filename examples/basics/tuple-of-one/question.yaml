lang: rust
ask: With no other clue, a whole number is an `i32`. What is the type of `crates`?
choices:
  - type: (i32, (i32,))
  - type: ((i32,), (i32,))
  - type: (i32, i32)
  - type: (i32, (i32, ()))
