import type { Files } from "../../typescript/program.ts";
import { reachable } from "../../typescript/reachable.ts";
import type { Service } from "../../typescript/service.ts";
import type { NewVariant } from "./requirements.ts";

/** Adds a variant to the answer's union. Returns what is wrong if the compiler does not object. */
export function tryNewVariant(
  service: Service,
  files: Files,
  path: string,
  { type, variant, breaks }: NewVariant,
): string | undefined {
  const { ts } = service;
  const parse = (text: string) => ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);

  const answer = parse(files[path] ?? "");
  const alias = answer.statements
    .filter(ts.isTypeAliasDeclaration)
    .find((a) => a.name.text === type);
  if (!alias) return `Declare the union as \`type ${type} = …\`, so that a variant can be added.`;

  const before = answer.text.slice(0, alias.type.getStart());
  const after = answer.text.slice(alias.type.end);
  const extended = parse(`${before}(${alias.type.getText()}) | ${variant}${after}`);

  service.load({ files: { ...files, [path]: extended.text }, flags: {} });
  const watched = reachable(ts, extended, [breaks]);
  const noticed = service
    .errorsIn(path)
    .some(({ start }) => watched.some(({ pos, end }) => pos <= start && start < end));
  return noticed
    ? undefined
    : `With \`${variant}\` added to \`${type}\`, \`${breaks}\` still compiles.`;
}
