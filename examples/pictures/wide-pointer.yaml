example: advanced/wide-pointers
panels:
  - title: "Two values of type `&str`, each `16` bytes"
    lang: rust
    words: "`short` holds an address and the length `3`, and points to the bytes of `dev`. `long` holds an address and the length `7`, and points to the bytes of `staging`. The two pointers are the same size, and the two texts are not."
    boxes:
      - { id: short, at: [0, 0], text: "`short`\naddress | length `3`" }
      - { id: dev, at: [1, 0], text: "`dev`" }
      - { id: long, at: [0, 1], text: "`long`\naddress | length `7`" }
      - { id: staging, at: [1, 1], text: "`staging`" }
    arrows:
      - { from: short, to: dev, dashed: true }
      - { from: long, to: staging, dashed: true }
