example: enums/change-of-state
panels:
  - title: "`card = wrongPin(card)`"
    lang: ts
    words: The function builds a second object, which is blocked. The caller points `card` at it. The active object is unchanged, and anyone who still holds it sees an active card.
    boxes:
      - { id: name, at: [0.5, 0], text: "`card`", style: name }
      - { id: old, at: [0, 1], text: "`\"active\"`\n2 failures", style: gone }
      - { id: new, at: [1, 1], text: "`\"blocked\"`\na new object" }
    arrows:
      - { from: name, to: old, label: before }
      - { from: name, to: new, label: after }
  - title: "`*self = Self::Blocked`"
    lang: rust
    words: There is one value, which `card` owns and `self` borrows. The assignment overwrites it. `Active` and its count of failures are gone, and `Blocked` stands in the same place.
    boxes:
      - { id: name, at: [0, 0], text: "`card`", style: name }
      - { id: self, at: [0, 2], text: "`self`", style: name }
      - { id: value, at: [0, 1], text: "was `Active { failures: 2 }`\nnow `Blocked`" }
    arrows:
      - { from: name, to: value, label: owns }
      - { from: self, to: value, label: borrows, dashed: true }
