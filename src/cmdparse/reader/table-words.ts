// Values of the type "literal" that start with `{`, and so run across white space.
import { minWordsOf, type Parameter } from "../definition/definition-model";
import { separatorOf } from "../definition/value-types";
import { endOfTable, type Span, withoutEscapedSpaces } from "../literals/lexemes";
import { type Leaf, leafAt, type Literal, readLiteral } from "../literals/read-literal";
import { isKeyName } from "../text/parameter-names";
import { capture, contains, splitAt, startsWith } from "../text/strings";
import type { Line } from "../words/line";
import { joinItems, type Separator } from "../words/separated-items";
import { wordFrom } from "../words/split-words";
import type { Word } from "../words/word";
import { keyOf } from "./pair-words";
import type { Matches } from "./reading";
import { allowsUnknown, deepest, findOption, optionsIn } from "./scope";
import { isNamed, optionToken, type Scope } from "./tokens";
import { report, takeOption, type ParserState } from "./walk";
import { meaningOf, namedIn } from "./word-meaning";

const isLiteral = (parameter: Parameter | undefined): boolean => parameter?.type === "literal";

/** Which positional has a word depends on the words after it, so any that could have it counts. */
function mayGoToLiteral({ scope, plain }: Matches): boolean {
  let [fewest, most] = [0, 0];
  for (const positional of scope.definition.positionals) {
    most += positional.maxCount * positional.maxValues;
    if (isLiteral(positional) && fewest <= plain.length && plain.length < most) return true;
    fewest += minWordsOf(positional);
  }
  return false;
}

/** How many bytes of a word stand before a literal's value, if it has one. */
function literalOffset(matches: Matches, word: Word): number | undefined {
  // Only a part of the word is known yet, so no function is asked about it.
  const meaning = meaningOf(matches, word);
  const named = namedIn(meaning);
  if (named !== undefined)
    return isLiteral(named.parameter) ? word.text.length - (named.value ?? "").length : undefined;
  const isTaken =
    (meaning.kind === "value" && isLiteral(meaning.option.parameter)) ||
    (meaning.kind === "remainder" && isLiteral(meaning.parameter)) ||
    (meaning.kind === "plain" && mayGoToLiteral(matches));
  if (isTaken) return 0;
  // `old={ focus=true }` is ignored as a whole, or its inside would be read as options.
  const isUnknown =
    meaning.kind === "extra" || (meaning.kind === "unknown" && meaning.name !== undefined);
  if (!isUnknown || !allowsUnknown(matches.scope)) return undefined;
  return startsWith(word.text, "{") ? 0 : capture(word.text, "^[^=]*=").length;
}

/** An unknown word is not ignored if its table is still open at the end of the line. */
export function checkUnknownTable(state: ParserState, word: Word): void {
  if (state.tokens[state.tokens.length - 1]?.kind !== "unknown") return;
  const brace = startsWith(word.text, "{") ? 1 : capture(word.text, "^[^=]*=").length + 1;
  if (endOfTable(word.text, brace) === undefined)
    report(state, { kind: "unclosed_quote", scope: state.scope, word });
}

/** The escapes in a joined line are not the caller's, so there the words are joined without them. */
function joinedTable(line: Line, first: Word, offset: number): Word {
  const words = [first];
  for (;;) {
    const text = words.map((word) => word.text).join(" ");
    const end = endOfTable(text, offset + 1);
    let length = -1;
    let last = first;
    for (const word of words) {
      if (length < (end ?? Infinity)) [length, last] = [length + 1 + word.text.length, word];
    }
    let next = end === undefined ? wordFrom(line, last.stop + 1) : undefined;
    if (next === undefined)
      return {
        text: string.sub(text, 1, length),
        start: first.start,
        stop: last.stop,
        isTable: true,
      };

    // Twice as many words are added each time, so that the scans together take linear time.
    for (let more = words.length; more > 0 && next !== undefined; more--) {
      words.push(next);
      next = wordFrom(line, next.stop + 1);
    }
  }
}

/** The word itself; or if a table starts in it, all up to that table's end or the line's. */
export function throughTable(matches: Matches, word: Word): Word {
  const { text, isJoined } = matches.line;
  const offset = contains(word.text, "{") ? literalOffset(matches, word) : undefined;
  if (offset === undefined) return word;
  const brace = word.spacedValue?.start ?? word.start + offset;
  if (string.sub(text, brace, brace) !== "{") return word;
  if (isJoined === true) return joinedTable(matches.line, word, offset);
  const [space] = string.find(text, "[ \t-\r]", endOfTable(text, brace) ?? text.length + 1);
  const stop = (space ?? text.length + 1) - 1;
  const typed = string.sub(text, brace, stop);
  const hasEscapes = matches.line.dialect === "fargs" && contains(typed, "\\");
  return {
    text: string.sub(word.text, 1, offset) + (hasEscapes ? withoutEscapedSpaces(typed) : typed),
    start: word.start,
    stop,
    isTable: true,
  };
}

/** A part of the value at the end of a word, by its place in that value. */
export function partOf(line: Line, word: Word, value: string, { start, stop }: Span): Word {
  const text = string.sub(value, start, stop);
  if (line.isJoined === true) return { text, start: word.start, stop: word.stop };
  const offset = word.stop - value.length;
  return { text, start: offset + start, stop: offset + stop };
}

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
  if (owner === undefined || !isNamed(owner) || deepest(scope, "pairs") === undefined) return;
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
