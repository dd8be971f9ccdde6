example: traits/lazy-steps
panels:
  - title: The request goes back
    lang: rust
    words: "`sum` asks `take(3)` for an item, which asks `map`, which asks `doubling(200)`. After three items, `take` reports the end without asking."
    boxes:
      - { id: source, at: [0, 0], text: "`doubling(200)`" }
      - { id: map, at: [0, 1], text: "`map`" }
      - { id: take, at: [0, 2], text: "`take(3)`" }
      - { id: sum, at: [0, 3], text: "`sum()`" }
    arrows:
      - { from: sum, to: take, label: asks until the end }
      - { from: take, to: map, label: asks 3 times }
      - { from: map, to: source, label: asks 3 times }
  - title: One item comes forward each time
    lang: rust
    words: "`doubling(200)` hands out 200, 400 and 800, one for each request. `map` caps them to 200, 400 and 500. `take(3)` passes each on and then reports the end, and `sum` reaches 1100."
    boxes:
      - { id: source, at: [0, 0], text: "`doubling(200)`" }
      - { id: map, at: [0, 1], text: "`map`" }
      - { id: take, at: [0, 2], text: "`take(3)`" }
      - { id: sum, at: [0, 3], text: "`sum()` gives `1100`" }
    arrows:
      - { from: source, to: map, label: "`200`, `400`, `800`" }
      - { from: map, to: take, label: "`200`, `400`, `500`" }
      - { from: take, to: sum, label: "the same, then the end" }
