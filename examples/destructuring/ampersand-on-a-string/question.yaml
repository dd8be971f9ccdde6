lang: rust
ask: The names in this basket are `String`s. What happens?
choices:
  - prints: 12 x Jam
  - error: E0507
    text: It is rejected, as `name` would move a `String` out of a borrow.
  - error: E0308
    text: It is rejected, as the items are not references.
