import { at } from "../../src/core/lab/lists.ts";
import * as models from "./models.ts";
import type { Model } from "./models.ts";

/** A function on one line, named `f` and the seed. Each arm returns its own index. */
export function generateMatch(seed: number): string {
  return new Generator(seed).function(`f${seed}`);
}

/** The same with one token swapped for another, which usually breaks it. */
export function generateMutant(seed: number): string {
  const generator = new Generator(seed);
  const tokens = generator.function(`f${seed}`).split(/(\w+(?:::\w+)?(?=[ ,)\]]))/);
  const inArms = tokens.flatMap((_, n) =>
    n % 2 === 1 && n > tokens.indexOf("match") + 2 ? n : [],
  );
  const sites = inArms.filter((n) => !tokens[n - 1]?.endsWith("=> ") && tokens[n] !== "if");
  const strays = `_ 256 -1 true 'a' "a" None Some(_) Small Size::Huge x0 &_ (_,_) [_] u8::MAX 9..1`;
  if (sites.length > 0) tokens[generator.pick(sites)] = generator.pick(strays.split(" "));
  return tokens.join("");
}

class Generator {
  #state: number;
  /** A condition on each name that the current arm binds. */
  #conditions: string[] = [];

  constructor(seed: number) {
    this.#state = Math.imul(seed + 1, 0x9e3779b1) | 1;
  }

  /** Xorshift. */
  below(limit: number): number {
    this.#state ^= this.#state << 13;
    this.#state ^= this.#state >>> 17;
    this.#state ^= this.#state << 5;
    return (this.#state >>> 8) % limit;
  }

  pick<T>(items: T[]): T {
    return at(items, this.below(items.length));
  }

  several<T>(length: number, make: (index: number) => T): T[] {
    return Array.from({ length }, (_, index) => make(index));
  }

  function(name: string): string {
    const type = this.type(this.pick([0, 1, 1, 2, 2]));
    const arms = this.several(this.below(7), (index) => {
      this.#conditions = [];
      const pattern = this.pattern(type, { top: true, binds: true, borrows: false });
      const guard = this.#conditions.slice(0, 2).join(this.pick([" && ", " || "]));
      return `${pattern}${guard && this.below(4) > 0 ? ` if ${guard}` : ""} => ${index},`;
    });
    if (this.below(5) === 0) arms.push(`_ => ${arms.length},`);
    return `fn ${name}(value: ${type.name}) -> i32 { match value { ${arms.join(" ")} } }`;
  }

  type(depth: number): Model {
    if (depth === 0) return this.pick(models.LEAVES);
    const inner = (): Model => this.type(this.below(depth));
    return this.pick([
      () => models.tuple([inner(), inner()]),
      () => models.tuple(this.several(this.below(4), inner)),
      () => models.option(this.type(depth - 1)),
      () => models.result(inner(), inner()),
      () => models.ref(this.type(depth - 1)),
      () => models.slice(inner()),
      () => models.array(inner(), this.below(4)),
    ])();
  }

  pattern(type: Model, place: Place): string {
    const roll = this.below(12);
    if (roll < 3 && !place.top && type.kind !== "slice") return "_";
    if (roll < 6 && place.binds && type.kind === "scalar") return this.binding(type, place);
    if (roll < 9 && place.binds && type.name === "(u8, u8,)") {
      return this.#bind(
        place,
        (x) => `${x} > 1`,
        (x) => `((${x}, _) | (_, ${x}))`,
      );
    }
    if (roll < 10) return this.test(type, { ...place, top: false });
    const inner = { ...place, top: false, binds: false };
    return `(${this.several(2 + this.below(2), () => this.test(type, inner)).join(" | ")})`;
  }

  binding(type: Model & { kind: "scalar" }, place: Place): string {
    const point = this.pick(type.points);
    const operator = this.pick(type.ordered ? ["<", "<=", ">", ">="] : ["==", "!="]);
    const under = type.ordered && this.below(2) === 0 ? ` @ ${this.test(type, place)}` : "";
    return this.#bind(
      place,
      (x) => (type.name === "bool" ? `!${x}` : `${x} ${operator} ${point}`),
      (x) => x + under,
    );
  }

  #bind(place: Place, condition: (x: string) => string, pattern: (x: string) => string): string {
    const name = `x${this.#conditions.length}`;
    this.#conditions.push(condition(place.borrows ? `*${name}` : name));
    return pattern(name);
  }

  test(type: Model, place: Place): string {
    switch (type.kind) {
      case "opaque":
        return "_";
      case "scalar": {
        const start = this.below(type.points.length);
        const [low, high] = [at(type.points, start), this.pick(type.points.slice(start))];
        if (!type.ordered) return low;
        const exclusive = low === high ? [] : [`${low}..${high}`, `..${high}`];
        return this.pick([low, `${low}..=${high}`, `(${low}..)`, `..=${high}`, ...exclusive]);
      }
      case "ref": {
        // Only `&` gets past a reference to a string, and it is not allowed once names borrow.
        const toText = /^(&'static )+str$/.test(type.name);
        if (place.borrows && toText) return "_";
        const explicit = !place.borrows && (toText || this.below(3) === 0);
        const inner = this.test(type.element, { ...place, borrows: !explicit });
        return explicit ? `&(${inner})` : inner;
      }
      case "slice":
      case "array": {
        const length = type.kind === "array" ? type.length : this.below(4);
        const items = this.several(length, () => this.pattern(type.element, place));
        return `[${this.elide(items).join(", ")}]`;
      }
      case "variants": {
        if (type.variants.length === 0) return "_";
        const { path, fields } = this.pick(type.variants);
        const kept = Object.entries(fields).filter(([key]) => /^\d/.test(key) || this.below(4) > 0);
        const parts = kept.map(([, field]) => this.pattern(field, place));
        if (path && Object.keys(fields).length === 0) return path;
        if (!path || "0" in fields)
          return `${path}(${this.elide(parts)
            .map((p) => `${p},`)
            .join(" ")})`;
        return `${path} { ${kept.map(([key], n) => `${key}: ${parts[n]}, `).join("")}.. }`;
      }
    }
  }

  /** Sometimes puts in `..`, in place of an item that binds nothing or of no item at all. */
  elide(items: string[]): string[] {
    if (this.below(3) > 0) return items;
    const index = this.below(items.length + 1);
    return items.toSpliced(index, /\bx\d/.test(items[index] ?? "") ? 0 : this.below(2), "..");
  }
}

interface Place {
  top: boolean;
  binds: boolean;
  borrows: boolean;
}
