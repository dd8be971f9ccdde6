example: enums/shared-fields-outside
panels:
  - title: "What an `Entry` can hold"
    lang: rust
    words: An `Entry` has an `author` and an `event`. The event is `Opened`, with a `title`, or `Closed`, with a `Why`. That is `Fixed` or `Duplicate`.
    boxes:
      - { id: entry, at: [0.5, 0], text: "`Entry`" }
      - { id: author, at: [0, 1], text: "`author`" }
      - { id: event, at: [1, 1], text: "`Event`" }
      - { id: opened, at: [0.5, 2], text: "`Opened`\n`title`" }
      - { id: closed, at: [1.5, 2], text: "`Closed`\n`enum Why`" }
      - { id: fixed, at: [1, 3], text: "`Fixed`" }
      - { id: duplicate, at: [2, 3], text: "`Duplicate`" }
    arrows:
      - { from: entry, to: author, label: has }
      - { from: entry, to: event, label: and }
      - { from: event, to: opened, label: is }
      - { from: event, to: closed, label: or }
      - { from: closed, to: fixed, label: is }
      - { from: closed, to: duplicate, label: or }
