example: basics/list-moves
panels:
  - title: "After `const lunch = team`"
    lang: ts
    words: The names `team` and `lunch` both lead to one array, so a change through either shows through both.
    boxes:
      - { id: team, at: [0, 0], text: "`team`", style: name }
      - { id: lunch, at: [1, 0], text: "`lunch`", style: name }
      - { id: list, at: [0.5, 1], text: '`["Ana", "Bo"]`' }
    arrows:
      - { from: team, to: list }
      - { from: lunch, to: list }
  - title: "After `let mut lunch = team`"
    lang: rust
    words: The name `lunch` now owns the list. The name `team` has been moved from, and leads nowhere.
    boxes:
      - { id: team, at: [0, 0], text: "`team`\nmoved", style: gone }
      - { id: lunch, at: [1, 0], text: "`lunch`", style: name }
      - { id: list, at: [1, 1], text: '`["Ana", "Bo"]`' }
    arrows:
      - { from: lunch, to: list, label: owns }
