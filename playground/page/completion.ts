// Completes keys and values from the profile's JSON Schema.

import type { Completion, CompletionSource } from "@codemirror/autocomplete";
import type { Schema, Start } from "./jobs";

/** The step of a path into an item of a list. */
const ITEM = "-";

interface Position {
  path: string[];
  /** Whether a key may be written here, and whether a value. */
  key: boolean;
  value: boolean;
}

/**
 * Where the end of `text` is in the profile; nowhere within a comment or quotes.
 * The editor's syntax tree is of no use here, as it misplaces a line that has no colon yet.
 */
function locate(text: string): Position | undefined {
  const block: { indent: number; step: string }[] = [];
  const flow: { step?: string }[] = [];
  let position: Position | undefined;
  for (const line of text.split("\n").slice(Math.max(0, lastTopLevel(text)))) {
    let rest = line;
    let hasKey = false;
    let isItem = false;
    if (flow.length === 0) {
      const [, lead = "", key] = /^((?: *- )* *)(?:([^\s#{["'][^:#]*|"[^"]*"):(?= |$))?/.exec(line) ?? [];
      if (/^\s*#/.test(line) || (line.trim() === "" && !text.endsWith(`\n${line}`))) {
        position = undefined;
        continue;
      }
      const indent = line.search(/[^ ]|$/);
      isItem = lead.includes(ITEM);
      // A list may have the indent of its key.
      const isClosed = (open: (typeof block)[0]) =>
        open.indent > indent || (open.indent === indent && (!isItem || open.step === ITEM));
      while (block.slice(-1).some(isClosed)) block.pop();
      for (const dash of lead.matchAll(/-/g)) block.push({ indent: dash.index, step: ITEM });
      if (key !== undefined) block.push({ indent: lead.length, step: key.trim() });
      hasKey = key !== undefined;
      rest = line.slice(lead.length + (key === undefined ? 0 : key.length + 1));
    }
    const isOpen = followFlow(rest, flow);
    const inner = flow.at(-1);
    const path = [...block, ...flow].flatMap(({ step }) => step ?? []);
    const key = inner ? inner.step === undefined : !hasKey;
    position = isOpen ? { path, key, value: !key || (isItem && !inner) } : undefined;
  }
  return position;
}

function lastTopLevel(text: string): number {
  return text.split("\n").findLastIndex((line) => /^\w+:/.test(line));
}

/** Follows the brackets of one line. Gives whether it ends outside quotes and comments. */
function followFlow(rest: string, flow: { step?: string }[]): boolean {
  if (flow.length === 0 && !/^\s*(&\S+\s+)?[{["']/.test(rest)) return !/\s#/.test(rest);
  for (const [token] of rest.matchAll(/"(?:[^"\\]|\\.)*"|'[^']*'|\s#|[{}[\],"']|[^\s{}[\],"']+/g)) {
    const inner = flow.at(-1);
    if (/^(\s#|["'])$/.test(token)) return false;
    if (token === "{") flow.push({});
    else if (token === "[") flow.push({ step: ITEM });
    else if (token === "}" || token === "]") flow.pop();
    else if (token === "," && inner && inner.step !== ITEM) inner.step = undefined;
    else if (token.endsWith(":") && inner) inner.step ??= token.slice(0, -1);
  }
  return true;
}

export function completeFrom({ schema, bases, hosts }: Start): CompletionSource {
  const forms = (one: Schema | boolean | undefined): Schema[] => {
    if (typeof one !== "object") return [];
    const referred = schema.definitions?.[one.$ref?.split("/").pop() ?? ""];
    return [one, ...[referred, one.else, ...(one.anyOf ?? []), ...(one.allOf ?? [])].flatMap(forms)];
  };
  const enter = (all: Schema[], step: string) =>
    all.flatMap((one) =>
      forms(step === ITEM ? one.items : (one.properties?.[step] ?? one.additionalProperties)),
    );
  const names: Record<string, string[]> = { extends: bases, "extends -": bases, "board host": hosts };

  return (context) => {
    const word = context.matchBefore(/\w[\w.-]*/);
    const from = word?.from ?? context.pos;
    const position = locate(context.state.sliceDoc(0, from));
    if (!position || (!word && !context.explicit)) return null;
    const here = position.path.reduce(enter, forms(schema));
    const hasColon = /^[\w-]*:/.test(context.state.sliceDoc(context.pos, context.pos + 40));
    const options = new Map<string, Completion>();
    const keys = position.key ? here.flatMap((one) => Object.entries(one.properties ?? {})) : [];
    for (const [label, { description }] of keys) {
      if (label === "<<" || options.has(label)) continue;
      options.set(label, { label, apply: hasColon ? label : `${label}: `, info: description });
    }
    const named = Object.entries(names).find(([path]) => path === position.path.join(" "))?.[1] ?? [];
    for (const label of position.value ? [...named, ...here.flatMap((one) => one.enum ?? [])] : []) {
      if (typeof label === "string" && label !== "-") options.set(label, { label });
    }
    return { from, options: [...options.values()], validFor: /^[\w.-]*$/ };
  };
}
