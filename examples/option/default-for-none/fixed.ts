import {
  none,
  some,
  type Option,
} from "../../lib/option.ts";

function phone(name: string): Option<number> {
  return name === "Asha" ? some(204) : none;
}

const found = phone("Bruno");
console.log(found.kind === "some" ? found.value : 100);
