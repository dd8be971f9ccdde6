lang: rust
ask: This measures the two references, and not the numbers. An address takes eight bytes. What is printed?
choices:
  - prints: "[8, 16]"
  - prints: "[8, 8]"
  - prints: "[16, 16]"
  - prints: "[6, 6]"
