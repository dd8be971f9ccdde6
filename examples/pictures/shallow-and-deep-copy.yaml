example: structs/spread-shares
panels:
  - title: "Shallow: `...template`"
    lang: ts
    words: There are two objects, `template` and `reminder`. The `to` of each leads to one shared array, which holds Ana.
    boxes:
      - { id: template, at: [0, 0], text: "`template`\n`urgent: false`" }
      - { id: reminder, at: [1, 0], text: "`reminder`\n`urgent: true`" }
      - { id: list, at: [0.5, 1], text: "`[ 'ana' ]`", style: bad }
    arrows:
      - { from: template, to: list, label: "`to`" }
      - { from: reminder, to: list, label: "`to`" }
  - title: "Deep: `to: [...template.to]`"
    lang: ts
    words: Each object has an array of its own. That of `template` is still empty, and that of `reminder` holds Ana.
    boxes:
      - { id: template, at: [0, 0], text: "`template`\n`urgent: false`" }
      - { id: reminder, at: [1, 0], text: "`reminder`\n`urgent: true`" }
      - { id: empty, at: [0, 1], text: "`[]`", style: good }
      - { id: list, at: [1, 1], text: "`[ 'ana' ]`" }
    arrows:
      - { from: template, to: empty, label: "`to`" }
      - { from: reminder, to: list, label: "`to`" }
