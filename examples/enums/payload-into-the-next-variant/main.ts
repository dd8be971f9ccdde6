type Card =
  | { readonly kind: "active"; holder: string }
  | { readonly kind: "blocked"; holder: string };

function block(card: Card): Card {
  return { kind: "blocked", holder: card.holder };
}

console.log(block({ kind: "active", holder: "Noor" }));
