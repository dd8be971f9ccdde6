example: matching/stale-after-a-call
panels:
  - title: After the test
    lang: ts
    words: The checker believes that `chat.agent` is an object with a `name`. It is one, and the name is `"Mei"`.
    boxes:
      - { id: name, at: [0.5, 0], text: "`chat.agent`", style: name }
      - { id: type, at: [0, 1], text: "`{ name: string }`", style: good }
      - { id: value, at: [1, 1], text: '`{ name: "Mei" }`' }
    arrows:
      - { from: name, to: type, label: type }
      - { from: name, to: value, label: value }
  - title: After `release(chat)`
    lang: ts
    words: The checker still believes that `chat.agent` is an object with a `name`. The value is now `undefined`.
    boxes:
      - { id: name, at: [0.5, 0], text: "`chat.agent`", style: name }
      - { id: type, at: [0, 1], text: "`{ name: string }`", style: bad }
      - { id: value, at: [1, 1], text: "`undefined`" }
    arrows:
      - { from: name, to: type, label: type }
      - { from: name, to: value, label: value }
