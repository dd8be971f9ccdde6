import { autocompletion, type CompletionSource } from "@codemirror/autocomplete";
import type { Extension } from "@codemirror/state";
import { hoverTooltip } from "@codemirror/view";
import type { Listing } from "../../core/typescript/listing.ts";
import type { Connection } from "./client.ts";
import { h } from "../dom.ts";

/** What the editor needs to ask the compiler about its text. */
export interface Workspace {
  programFor(code: string): Listing;
  /** The length of the hidden set-up before the editor's text. */
  shift: number;
  /** Nothing if the compiler failed to load or the text is too long. The reader has been told. */
  connect(): Promise<Connection | undefined>;
}

const STYLES: Record<string, string | undefined> = {
  keyword: "k",
  stringLiteral: "s",
  numericLiteral: "n",
  functionName: "f",
  methodName: "f",
  aliasName: "t",
  className: "t",
  interfaceName: "t",
  typeParameterName: "t",
};

export function typeHovers({ programFor, shift, connect }: Workspace): Extension {
  return hoverTooltip(async ({ state }, offset) => {
    const connection = await connect();
    const info = await connection?.compiler.typeAt(
      programFor(state.doc.toString()),
      offset + shift,
    );
    if (!info) return null;
    const parts = info.parts.map(({ text, kind }) => h("span", { class: STYLES[kind] }, text));
    const docs = info.docs !== "" && h("p", {}, info.docs);
    return {
      pos: info.start - shift,
      end: info.start - shift + info.length,
      create: () => ({ dom: h("div", { class: "editor-type", role: "tooltip" }, ...parts, docs) }),
    };
  });
}

export function completions({ programFor, shift, connect }: Workspace): Extension {
  const source: CompletionSource = async (context) => {
    const word = context.matchBefore(/[\w$#]+/);
    if (!word && !context.explicit && !context.matchBefore(/[."']/)) return null;
    const connection = await connect();
    const program = programFor(context.state.doc.toString());
    const found = (await connection?.compiler.suggestionsAt(program, context.pos + shift)) ?? [];
    const start = found[0]?.start;
    const fromWord = word?.from ?? context.pos;
    // After a closing quote, the compiler offers every global.
    if (!word && !context.explicit && context.matchBefore(/["']/) && found[0]?.kind !== "string")
      return null;
    return {
      from: start === undefined ? fromWord : Math.min(start - shift, fromWord),
      options: found.map(({ name, sortText }) => ({
        label: name,
        boost: -parseInt(sortText) || 0,
      })),
      validFor: /^[\w$]*$/,
    };
  };
  return autocompletion({ override: [source], icons: false });
}
