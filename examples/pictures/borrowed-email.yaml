example: structs/lending-a-struct
panels:
  - title: "During `add_recipient`"
    lang: rust
    words: The variable in `main` still owns the email. The parameter is a `&mut Email`, which refers to that same email and may change it.
    boxes:
      - { id: owner, at: [0, 0], text: "`email`\nin `main`", style: name }
      - { id: guest, at: [0, 2], text: "`email`\n`&mut Email`", style: name }
      - { id: value, at: [0, 1], text: "`Email`\n`subject`, `to`" }
    arrows:
      - { from: owner, to: value, label: owns }
      - { from: guest, to: value, label: writes, dashed: true }
  - title: "During `preview`"
    lang: rust
    words: The first borrow has ended. This parameter is a `&Email`, which refers to the same email and reads it. Nothing has been copied.
    boxes:
      - { id: owner, at: [0, 0], text: "`email`\nin `main`", style: name }
      - { id: guest, at: [0, 2], text: "`email`\n`&Email`", style: name }
      - { id: value, at: [0, 1], text: "`Email`\n`subject`, `to`" }
    arrows:
      - { from: owner, to: value, label: owns }
      - { from: guest, to: value, label: reads, dashed: true }
