import { at } from "../lists.ts";
import { invalid, unsupported } from "../problem.ts";
import type { Value } from "../program.ts";
import { escapeKeyword } from "../syntax/cursor.ts";
import type { FileSyntax, Import, Path } from "../syntax/tree.ts";
import { isFromLibrary, PRELUDE, rejectRepeats } from "../types/declare.ts";
import { limits, PRIMITIVES } from "../types/primitives.ts";
import { resolveType, type TypeScope } from "../types/resolve.ts";
import type { Definition, Type } from "../types/type.ts";
import { checkLiteral } from "./literals.ts";

export type Meaning =
  | { kind: "variant"; definition: Definition; index: number }
  | { kind: "constant"; type: Type; value: Value; name?: string };

const variantsOf = (definition: Definition): [string, Meaning][] =>
  definition.variants.map(({ name }, index) => [name, { kind: "variant", definition, index }]);

/** What the paths in patterns and guards refer to. */
export class Names {
  readonly #types: TypeScope;
  readonly #bare = new Map<string, Meaning[]>();
  readonly #prelude = new Map(PRELUDE.flatMap(variantsOf));

  constructor(file: FileSyntax, imports: Import[], types: TypeScope) {
    this.#types = types;
    rejectRepeats(file.constants);
    for (const { name, type: written, value } of file.constants) {
      const type = resolveType(written, types);
      this.#add(name, { kind: "constant", type, value: checkLiteral(value, type), name });
    }
    for (const definition of types.definitions.values()) {
      if (definition.kind === "struct") this.#add(...at(variantsOf(definition), 0));
    }
    for (const path of imports) this.#import(path);
  }

  /** `braces`: the path is followed by `{`. Only then can it name something with named fields. */
  find(path: Path, braces = false): Meaning | undefined {
    const name = at(path.segments, -1);
    if (path.segments.length > 1) return this.#findMember(path);
    const found = (this.#bare.get(name) ?? []).filter((meaning) => braces || !hasBraces(meaning));
    if (found.length > 1) {
      unsupported(path.span, `\`${name}\` names two things here. Put the enum's name before it.`);
    }
    const struct = braces || name === "Self" ? this.#findType(name) : undefined;
    if (struct?.kind === "struct") return { kind: "variant", definition: struct, index: 0 };
    return found[0] ?? this.#prelude.get(name);
  }

  spell(definition: Definition, index: number): string {
    const { name } = at(definition.variants, index);
    const [meaning, rival] = this.#bare.get(name) ?? [this.#prelude.get(name)];
    const imported = !rival && meaning?.kind === "variant" && meaning.definition === definition;
    if (imported || definition.kind === "struct") return escapeKeyword(name);
    const [owner] = [...this.#types.definitions].findLast(([, d]) => d === definition) ?? [];
    const short = !isFromLibrary(definition) || this.#findType(definition.name) === definition;
    return `${short ? escapeKeyword(definition.name) : owner}::${escapeKeyword(name)}`;
  }

  #findMember({ segments, span }: Path): Meaning {
    const name = at(segments, -1);
    const owner = segments.slice(0, -1).join("::");
    const definition = this.#findType(owner);
    if (definition?.kind === "enum") {
      const index = definition.variants.findIndex((variant) => variant.name === name);
      if (index < 0) invalid(span, `\`${owner}\` has no variant \`${name}\`.`);
      return { kind: "variant", definition, index };
    }
    const type = definition ? undefined : PRIMITIVES.get(owner.replace(/^std::/, ""));
    if ((type?.kind === "int" || type?.kind === "char") && (name === "MIN" || name === "MAX")) {
      const value = limits(type)[name === "MIN" ? "low" : "high"];
      return { kind: "constant", type, value: { kind: "scalar", value } };
    }
    unsupported(span, `The lab knows nothing called \`${segments.join("::")}\`.`);
  }

  #findType(name: string): Definition | undefined {
    const alias = this.#types.aliases.get(name);
    if (!alias && name !== "Self") return this.#types.definitions.get(name);
    const type = alias ? resolveType(alias, this.#types) : this.#types.self;
    return type?.kind === "defined" ? type.definition : undefined;
  }

  #import(path: Import): void {
    const name = path.segments.at(-1) ?? "";
    const owner = this.#types.definitions.get(path.segments.slice(0, -1).join("::"));
    if (owner?.kind === "enum") {
      if (name !== "*") this.#add(name, this.#findMember(path));
      else for (const entry of variantsOf(owner)) this.#add(...entry);
      return;
    }
    // Other imports serve the bodies, unless they bring in a name that a pattern would compare
    // with: a constant, a variant, or whatever a glob holds.
    const isType = /^[A-Z].*[a-z]/.test(name) && !/^[A-Z]/.test(path.segments.at(-2) ?? "");
    const harmless = path.segments[0] === "std" && (isType || /^[a-z]/.test(name));
    const known = this.#types.definitions.has(path.segments.join("::"));
    const shadows = this.#types.definitions.has(name) || PRIMITIVES.has(name);
    if (!known && (!harmless || shadows)) {
      unsupported(path.span, "The lab imports only the variants of an enum that it knows.");
    }
  }

  #add(name: string, meaning: Meaning): void {
    const others = (this.#bare.get(name) ?? []).filter(
      (other) =>
        other.kind !== "variant" ||
        meaning.kind !== "variant" ||
        other.definition !== meaning.definition,
    );
    this.#bare.set(name, [...others, meaning]);
  }
}

function hasBraces(meaning: Meaning): boolean {
  if (meaning.kind !== "variant") return false;
  return at(meaning.definition.variants, meaning.index).shape === "named";
}
