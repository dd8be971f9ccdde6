/** Whether ts-pattern's `.exhaustive()` can follow Rust's proof, and if not, why. */
import { ANY, createStepMeter } from "../coverage/matrix.ts";
import { witnesses } from "../coverage/usefulness.ts";
import type { Pattern, Program } from "../program.ts";
import { peel, type Type } from "../types/type.ts";
import { testsNothing, typedParts, type Case } from "./cases.ts";

const OBSTACLES = {
  range:
    "Rust proves that these numbers or characters cover their type. TypeScript has no types for " +
    "ranges, so here a gap would show only at run time.",
  slice:
    "Rust proves that these slice patterns cover every length. The TypeScript does not claim " +
    "that, so here a gap would show only at run time.",
  empty:
    "Rust needs no arm for a variant that holds a type with no values. TypeScript keeps such a " +
    "variant in the union, so the code ends by throwing.",
};

type Obstacle = keyof typeof OBSTACLES;

/** For a match that Rust finds exhaustive: a note on what TypeScript cannot count, if anything. */
export function findObstacle(program: Program, cases: Case[]): string | undefined {
  const { type } = program;
  const meter = createStepMeter(program);
  const coveredWithout = (ignored: Obstacle[]): boolean => {
    const counted = cases.flatMap(({ pattern, guard }) =>
      guard ? [] : countable(pattern, type, ignored),
    );
    return witnesses(counted, ANY, { type, trusted: false }, 1, meter).length === 0;
  };
  const plain = cases.every(({ pattern }) => hasPlainSlices(pattern));
  if (coveredWithout(plain ? ["range"] : ["range", "slice"])) return undefined;
  if (coveredWithout(["range"])) return OBSTACLES.slice;
  return coveredWithout([]) ? OBSTACLES.range : OBSTACLES.empty;
}

/** The pattern less the alternatives that rest on an ignored kind of test: one item, or none. */
function countable(pattern: Pattern, type: Type, ignored: Obstacle[]): Pattern[] {
  if (pattern.kind === "any" || testsNothing(pattern, type)) return [ANY];
  if (pattern.kind === "or") {
    const options = pattern.options.flatMap((option) => countable(option, type, ignored));
    return options.length > 0 ? [{ ...pattern, options }] : [];
  }
  const { head } = pattern;
  if (head.kind === "range" && peel(type).kind !== "bool" && ignored.includes("range")) return [];
  const parts = typedParts(pattern, type).flatMap((part) => countable(...part, ignored));
  if (parts.length < pattern.parts.length) return [];
  return head.kind === "slice" && ignored.includes("slice") ? [] : [{ ...pattern, parts }];
}

/** ts-pattern tells an empty array from one with a first item. Other lengths confuse it. */
function hasPlainSlices(pattern: Pattern): boolean {
  if (pattern.kind === "any") return true;
  if (pattern.kind === "or") return pattern.options.every(hasPlainSlices);
  const { head, parts } = pattern;
  if (head.kind !== "slice") return parts.every(hasPlainSlices);
  const short = head.suffix === 0 && head.prefix <= (head.open ? 1 : 0);
  return short && parts.every((part) => part.kind === "any");
}
