type Rule =
  | { kind: "minSpend"; pence: number }
  | { kind: "not"; rule: Rule };

function negate(rule: Rule): Rule {
  return rule.kind === "not"
    ? rule.rule
    : { kind: "not", rule };
}

const once = negate({ kind: "minSpend", pence: 1000 });
console.log(once);
console.log(negate(once));
