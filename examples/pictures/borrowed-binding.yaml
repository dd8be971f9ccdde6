example: destructuring/edit-in-place
panels:
  - title: "After `count += 1`"
    lang: ts
    words: The name `line` refers to an object whose count is still 2. The variable `count` holds a separate number, copied from it, which is now 3.
    boxes:
      - { id: line, at: [0, 0], text: "`line`", style: name }
      - { id: item, at: [1, 0], text: "`name: \"Tea\"`\n`count: 2`", style: bad }
      - { id: count, at: [0, 1], text: "`count`", style: name }
      - { id: copy, at: [1, 1], text: "2 + 1 = 3" }
    arrows:
      - { from: line, to: item }
      - { from: count, to: copy, label: holds }
      - { from: item, to: copy, label: copied }
  - title: "After `*count += 1`"
    lang: rust
    words: The name `line` borrows the whole item, and `count` borrows the number inside it. There is one number, and it is now 3.
    boxes:
      - { id: line, at: [0, 0], text: "`line`", style: name }
      - { id: item, at: [1, 0], text: "`name`: `\"Tea\"`\n`count`: 3", style: good }
      - { id: count, at: [1, 1], text: "`count`", style: name }
    arrows:
      - { from: line, to: item, label: "`&mut Line`", dashed: true }
      - { from: count, to: item, label: "`&mut u32`", dashed: true }
