// Finds the declared keys inside a typed table, and adds a token for each, so that they are checked
// like any other option. A leaf is the value that the table has at such a key, with its position.
//
//   `win={ side = left }`  ->  one more token, as if `win.side=left` had been typed
import type { Parameter } from "../../definition/model";
import { separatorOf } from "../../definition/types";
import { findOption, optionsIn } from "../../parser/scope";
import { type ParserState, takeOption } from "../../parser/state";
import { isNamed, optionToken, type Scope } from "../../parser/tokens";
import { joinItems, type Separator } from "../../tokenizer/items";
import type { Line } from "../../tokenizer/line";
import type { Word } from "../../tokenizer/word";
import { isKeyName } from "../../util/names";
import { splitAt, startsWith } from "../../util/strings";
import { keyOf } from "./pair-words";
import { type Leaf, leafAt, type Literal, readLiteral } from "./read-literal";
import { isLiteral, partOf } from "./table-words";

/** Writes a list for an option that has a separator: `{ a, b }` gives `a,b`. */
function separated(items: readonly unknown[], separator?: Separator): string | undefined {
  if (separator === undefined || items.length === 0 || items.some((it) => type(it) === "table"))
    return undefined;
  return joinItems(
    items.map((it) => tostring(it)),
    separator,
  );
}

/**
 * Returns a word for one leaf: `left` for `win={ side = left }`. `source` is the table's text, and
 * `owner` is the whole word. Returns nil if the leaf is a table that the option cannot take.
 */
function leafWord(
  line: Line,
  owner: Word,
  source: string,
  leaf: Leaf,
  option: Parameter,
): Word | undefined {
  const word = partOf(line, owner, source, leaf);
  if (type(leaf.value) === "table") {
    // A list may be written `[1, 2]` inside a table, but a word of its own must be `{1, 2}`.
    const text = isLiteral(option)
      ? `{${string.sub(word.text, 2, -2)}}`
      : separated(leaf.value as unknown[], separatorOf(option));
    return text === undefined ? undefined : { ...word, text };
  }
  if (typeof leaf.value !== "string" || leaf.value === word.text) return word;
  // A quoted string stays marked as quoted, so that a literal reads `"true"` as a string.
  const quote = startsWith(word.text, '"') ? '"' : "'";
  const quoting = {
    quote,
    position: word.start,
    offset: 0,
    isClosed: true,
  } as const;
  return { ...word, text: leaf.value, quoting };
}

/** Indexes the declared keys by prefix: `a.b.c=` is listed under "a." and under "a.b.". */
function indexKeysBelow(scope: Scope): LuaMap<string, string[]> {
  const index = new LuaMap<string, string[]>();
  for (const option of optionsIn(scope)) {
    for (const name of option.names.filter(
      (it) => isKeyName(it) && findOption(scope, it) === option,
    )) {
      for (const [dot] of string.gmatch(name, "()%.")) {
        const front = string.sub(name, 1, dot as unknown as number);
        if (!index.has(front)) index.set(front, []);
        index.get(front)?.push(name);
      }
    }
  }
  return index;
}

/** Adds a token for each declared key in the table of `word`, which the parser has just taken. */
export function readDeclaredLeaves(state: ParserState, word: Word): void {
  const { scope, tokens, line } = state;
  const pair = tokens[tokens.length - 1];
  if (pair === undefined || !isNamed(pair)) return;
  const key = keyOf(pair.name);
  if (key === undefined) return;
  const front = `${key}.`;
  const source = pair.value ?? "";

  let literal: Literal | undefined;
  scope.keysBelow ??= indexKeysBelow(scope);
  for (const name of scope.keysBelow.get(front) ?? []) {
    const option = findOption(scope, name) as Parameter;
    literal ??= readLiteral(source, true);
    // Below `win.`, the name `win.size.x=` has the path `{ "size", "x" }`.
    const leaf = leafAt(literal, splitAt(string.sub(name, front.length + 1, -2), "."));
    const part = leaf && leafWord(line, word, source, leaf, option);
    if (leaf !== undefined && part !== undefined) {
      // The option converts this part of the table, so the table's own `resolve` must skip it.
      (pair.word.declared ??= []).push(leaf);
      takeOption(state, { ...optionToken(scope, part, option, name, part.text), form: "leaf" });
    }
  }
}
