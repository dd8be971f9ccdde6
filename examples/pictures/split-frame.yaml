example: unsafe/checked-split
panels:
  - title: "What `cut(&mut frame, 1)` returns"
    lang: rust
    words: "`header` begins at the address `start` and has `at` bytes, here the one byte `0`. `body` begins at `start.add(at)` and has `size - at` bytes, here `7, 8, 9`. No byte is in both."
    boxes:
      - { id: header, at: [0, 0], text: "`header`\nlength `at`", style: name }
      - { id: body, at: [1, 0], text: "`body`\nlength `size - at`", style: name }
      - { id: first, at: [0, 1], text: "`0`" }
      - { id: rest, at: [1, 1], text: "`7, 8, 9`" }
    arrows:
      - { from: header, to: first, label: "`start`", dashed: true }
      - { from: body, to: rest, label: "`start.add(at)`", dashed: true }
