example: recipes/evaluate-a-rule
panels:
  - title: "The value of `offer`"
    lang: rust
    words: The name `offer` owns an `All`. Its `Vec` keeps two rules elsewhere, `MinSpend(1000)` and a `Not`. The `Not` holds a `Box`, which points to `MinSpend(5000)` in memory of its own.
    boxes:
      - { id: name, at: [0.5, 0], text: "`offer`", style: name }
      - { id: all, at: [0.5, 1], text: "`All`" }
      - { id: low, at: [0, 2], text: "`MinSpend(1000)`" }
      - { id: not, at: [1, 2], text: "`Not`" }
      - { id: high, at: [1, 3], text: "`MinSpend(5000)`" }
    arrows:
      - { from: name, to: all, label: owns }
      - { from: all, to: low, label: "`Vec`" }
      - { from: all, to: not, label: "`Vec`" }
      - { from: not, to: high, label: "`Box`" }
