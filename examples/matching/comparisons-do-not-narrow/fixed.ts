type Attempt = 1 | 2 | 3;
type Early = 1 | 2;

function byComparing(attempt: Attempt): Early {
  if (attempt === 1 || attempt === 2) return attempt;
  return 2;
}

function byEquality(attempt: Attempt): Early {
  if (attempt !== 3) return attempt;
  return 2;
}

console.log(byComparing(1), byEquality(3));
