example: structs/equal-by-content
panels:
  - title: "`===` compares identity"
    lang: ts
    words: "`sold[0]` and `wanted` refer to two separate objects, each with row 9 and place 4. They are not the same object, so `===` gives false without looking at the fields."
    boxes:
      - { id: sold, at: [0, 0], text: "`sold[0]`", style: name }
      - { id: wanted, at: [1, 0], text: "`wanted`", style: name }
      - { id: first, at: [0, 1], text: "one object\n`row: 9`\n`place: 4`" }
      - { id: second, at: [1, 1], text: "another object\n`row: 9`\n`place: 4`" }
      - { id: verdict, at: [0.5, 2], text: "not the same object", style: bad }
    arrows:
      - { from: sold, to: first }
      - { from: wanted, to: second }
      - { from: first, to: verdict }
      - { from: second, to: verdict }
  - title: "A derived `==` compares content"
    lang: rust
    words: "`sold[0]` and `wanted` are two separate values, each with row 9 and place 4. The rows match and the places match, so `==` gives true."
    boxes:
      - { id: sold, at: [0, 0], text: "`sold[0]`", style: name }
      - { id: wanted, at: [1, 0], text: "`wanted`", style: name }
      - { id: first, at: [0, 1], text: "one `Seat`\n`row: 9`\n`place: 4`" }
      - { id: second, at: [1, 1], text: "another `Seat`\n`row: 9`\n`place: 4`" }
      - { id: verdict, at: [0.5, 2], text: "every field matches", style: good }
    arrows:
      - { from: sold, to: first }
      - { from: wanted, to: second }
      - { from: first, to: verdict }
      - { from: second, to: verdict }
