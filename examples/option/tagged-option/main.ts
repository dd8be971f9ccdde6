// @noUncheckedIndexedAccess
type Option<T> =
  | { readonly kind: "some"; readonly value: T }
  | { readonly kind: "none" };

function some<T>(value: T): Option<T> {
  return { kind: "some", value };
}

const none: Option<never> = { kind: "none" };

function pop<T>(stack: T[]): Option<T> {
  for (const item of stack.splice(-1)) return some(item);
  //                 ^^^^^^^^^^^^^^^^ a list of one item, or of none
  return none;
}

const phones = [undefined, 104];
console.log(pop(phones));
console.log(pop(phones));
console.log(pop(phones));
