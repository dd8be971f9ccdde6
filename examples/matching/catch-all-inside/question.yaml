lang: rust
ask: "`Prepaid` is new, and `fee` has not been touched. What happens?"
choices:
  - prints: "20"
    text: It prints `20`, the fee that was meant for credit cards.
  - prints: "0"
    text: It prints `0`, because an unnamed variant takes the first arm.
  - error: E0004
    text: It is rejected, because no arm names `Prepaid`.
  - panics: true
    text: It panics, because no arm fits.
