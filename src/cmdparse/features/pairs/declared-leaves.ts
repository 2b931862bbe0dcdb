// Finds the declared keys inside a table: `win={ side = left }` counts as `win.side=left`.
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

/** A list as an option with a separator takes it. */
function separated(items: readonly unknown[], separator?: Separator): string | undefined {
  if (separator === undefined || items.length === 0 || items.some((it) => type(it) === "table"))
    return undefined;
  return joinItems(
    items.map((it) => tostring(it)),
    separator,
  );
}

/** The text that a leaf would be as an option's value, and where it stands. */
function leafWord(
  line: Line,
  owner: Word,
  source: string,
  leaf: Leaf,
  option: Parameter,
): Word | undefined {
  const word = partOf(line, owner, source, leaf);
  if (type(leaf.value) === "table") {
    // JSON's brackets hold a list only inside a table.
    const text = isLiteral(option)
      ? `{${string.sub(word.text, 2, -2)}}`
      : separated(leaf.value as unknown[], separatorOf(option));
    return text === undefined ? undefined : { ...word, text };
  }
  if (typeof leaf.value !== "string" || leaf.value === word.text) return word;
  const quote = startsWith(word.text, '"') ? '"' : "'";
  const quoting = {
    quote,
    position: word.start,
    offset: 0,
    isClosed: true,
  } as const;
  return { ...word, text: leaf.value, quoting };
}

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

/** After `view={ side = left }`: counts each leaf that names a declared key as that option. */
export function readDeclaredLeaves(state: ParserState, word: Word): void {
  const { scope, tokens, line } = state;
  const owner = tokens[tokens.length - 1];
  if (owner === undefined || !isNamed(owner)) return;
  const front = `${keyOf(owner.name) ?? "="}.`;
  const source = owner.value ?? "";

  let literal: Literal | undefined;
  scope.keysBelow ??= indexKeysBelow(scope);
  for (const name of scope.keysBelow.get(front) ?? []) {
    const option = findOption(scope, name) as Parameter;
    literal ??= readLiteral(source, true);
    const leaf = leafAt(literal, splitAt(string.sub(name, front.length + 1, -2), "."));
    const part = leaf && leafWord(line, word, source, leaf, option);
    if (leaf !== undefined && part !== undefined) {
      (owner.word.declared ??= []).push(leaf);
      takeOption(state, { ...optionToken(scope, part, option, name, part.text), form: "leaf" });
    }
  }
}
