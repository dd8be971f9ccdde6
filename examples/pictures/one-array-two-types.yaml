example: unsafe/widened-array
panels:
  - title: "Inside `addFooter`, after the `push`"
    lang: ts
    words: '`amounts` has the type `number[]` and `row` has the type `(number | string)[]`. Both name one array, which now holds `19.5` and `"Thank you"`. The type of `row` is still true, and the type of `amounts` is not.'
    boxes:
      - { id: amounts, at: [0, 0], text: "`amounts`\n`number[]`", style: bad }
      - { id: row, at: [1, 0], text: "`row`\n`(number | string)[]`", style: good }
      - { id: array, at: [0.5, 1], text: '[`19.5`, `"Thank you"`]' }
    arrows:
      - { from: amounts, to: array, label: reads }
      - { from: row, to: array, label: writes }
