lang: rust
ask: Nothing panics here, but `parse` fails. What does this print?
choices:
  - prints: refused
  - prints: |
      unlocked
      refused
  - prints: |
      refused
      unlocked
  - prints: |
      saved
      unlocked
      refused
