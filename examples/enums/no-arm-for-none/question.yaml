lang: rust
ask: This `match` has only the arm that its author cared about. What happens?
choices:
  - prints: ""
    text: It prints nothing, because no arm fits.
  - prints: 0% off
  - panics: true
    text: It compiles, and panics when no arm fits.
  - error: E0004
    text: It does not compile, because `None` has no arm.
