example: structs/spread-drops-methods
panels:
  - title: "The instance: `new Clip()`"
    lang: ts
    words: "`clip` refers to an object with the fields `seconds` and `gain`. That object links to the prototype of `Clip`, where the method `label` is found."
    boxes:
      - { id: name, at: [0, 0], text: "`clip`", style: name }
      - { id: fields, at: [0, 1], text: "`seconds` is 90\n`gain` is 100" }
      - { id: prototype, at: [0, 2], text: "the prototype of `Clip`\nhas `label()`", style: good }
    arrows:
      - { from: name, to: fields }
      - { from: fields, to: prototype, label: inherits }
  - title: "The copy: `{ ...clip, gain: 40 }`"
    lang: ts
    words: "`quiet` refers to a new object with the same two fields. It links to the prototype of plain objects, which has no `label`."
    boxes:
      - { id: name, at: [0, 0], text: "`quiet`", style: name }
      - { id: fields, at: [0, 1], text: "`seconds` is 90\n`gain` is 40" }
      - {
          id: prototype,
          at: [0, 2],
          text: "the prototype of plain objects\nhas no `label()`",
          style: bad,
        }
    arrows:
      - { from: name, to: fields }
      - { from: fields, to: prototype, label: inherits }
