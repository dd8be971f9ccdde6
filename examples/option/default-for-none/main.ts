import {
  none,
  some,
  type Option,
} from "../../lib/option.ts";

function phone(name: string): Option<number> {
  return name === "Asha" ? some(204) : none;
}

console.log(phone("Bruno") ?? 100);
