// Pairs as they are written in Lua: `key = value` with `spaced = true`, and a comma between two.
import { hasChoice, listOf } from "../../candidates/choices";
import type { Parameter } from "../../definition/model";
import { isPath } from "../../definition/types";
import type { Matches } from "../../parser/matches";
import { matchOption, meaningOf, namedIn } from "../../parser/meaning";
import { pairsIn } from "../../parser/scope";
import { type ParserState, report } from "../../parser/state";
import { isBareWord, type OptionToken, type PairToken, type Scope } from "../../parser/tokens";
import type { Line } from "../../tokenizer/line";
import { wordFrom } from "../../tokenizer/split";
import { emptyWordAfter, isQuotedAt, type Word } from "../../tokenizer/word";
import { isKeyName } from "../../util/names";
import { endsWith, startsWith } from "../../util/strings";
import { endOfTable } from "./lexemes";
import { keyOf, matchPair } from "./pair-words";
import { readLiteral } from "./read-literal";

/** Whether an option is declared in a parser with spaced pairs, or below one, and so is in their table. */
function isInSpacedTable(scope: Scope | undefined, option: Parameter, isFound = false): boolean {
  if (scope === undefined) return false;
  const { parameterNamed, pairs } = scope.definition;
  isFound ||= parameterNamed.get(option.names[0]) === option;
  return (isFound && pairs?.spaced === true) || isInSpacedTable(scope.parent, option, isFound);
}

/** Whether `key=` would be a spaced pair, or a declared key in the table of such pairs. */
function isSpacedKey(matches: Matches, key: string): boolean {
  const text = `${key}=`;
  if (keyOf(text) !== key) return false;
  const token = namedIn(meaningOf(matches, { text, start: 1, stop: text.length }));
  if (token === undefined) return false;
  return token.kind === "pair"
    ? token.parameter.spaced === true
    : isInSpacedTable(matches.scope, token.parameter);
}

/** If a word is a spaced key, with its `=` or before it: where that `=` stands. */
function equalsAfter(matches: Matches, { text, typed, stop }: Word): number | undefined {
  if (typed !== undefined) return undefined;
  if (endsWith(text, "=")) return isSpacedKey(matches, string.sub(text, 1, -2)) ? stop : undefined;
  const [, equals] = string.find(matches.line.text, "^[ \t-\r]+=", stop + 1);
  return equals !== undefined && isSpacedKey(matches, text) ? equals : undefined;
}

/** Whether a word that stands after a spaced `=` is its value. `--`, an option and a pair are not. */
export function isSpacedValue(matches: Matches, word: Word): boolean {
  if (word.startsQuoted === true) return true;
  const afterKey = { ...matches, pendingOption: undefined };
  return (
    matchPair(afterKey, word) === undefined &&
    word.text !== "--" &&
    !startsWith(word.text, "=") &&
    matchOption(matches.scope, word) === undefined
  );
}

function joined(key: Word, value: Word): Word {
  const head = endsWith(key.text, "=") ? key.text : `${key.text}=`;
  return {
    text: head + value.text,
    start: key.start,
    stop: value.stop,
    quoting: value.quoting && { ...value.quoting, offset: head.length + value.quoting.offset },
    marks: value.marks === undefined ? undefined : string.rep(" ", head.length) + value.marks,
    hasLoneBackslash: value.hasLoneBackslash,
    typed: value.typed,
    spacedValue: value,
  };
}

/** The word itself; or if it is a spaced key, that with its `=` and its value. */
export function throughSpaces(state: ParserState, word: Word): Word {
  const { line, scope } = state;
  const equals = equalsAfter(state, word);
  // `key=` at a cursor is as any other.
  if (equals === undefined || word.stop === line.text.length) return word;
  const next = wordFrom(line, equals + 1);
  if (next === undefined && line.isUnfinished === true)
    return joined(word, emptyWordAfter(line.text));

  const isComparison = next !== undefined && startsWith(next.typed ?? next.text, "=");
  if (isComparison) {
    const typed = {
      text: string.sub(line.text, word.start, next.start),
      start: word.start,
      stop: next.start,
    };
    report(state, { kind: "look_alike", scope, word: typed, swap: { kind: "two_equals" } });
  }
  const isValue =
    next !== undefined &&
    !isComparison &&
    (next.start === equals + 1 ||
      (isSpacedValue(state, next) &&
        equalsAfter({ ...state, pendingOption: undefined }, next) === undefined));
  return joined(word, isValue ? next : { text: "", start: equals + 1, stop: equals });
}

/** The pair or the declared key that a word is. */
function keyIn(matches: Matches, word: Word): OptionToken | PairToken | undefined {
  const token = namedIn(meaningOf(matches, word));
  return token !== undefined && isKeyName(token.name) && !isBareWord(token) ? token : undefined;
}

/** Whether a value is a whole boolean, nil, number or table, or ends in a closed quote. */
function isWholeLiteral(line: Line, word: Word, value: string): boolean {
  if (word.isTable === true) return endOfTable(value, 1) === value.length;
  if (word.quoting !== undefined)
    return string.sub(line.text, word.stop, word.stop) === word.quoting.quote;
  return !startsWith(value, "{") && typeof readLiteral(value).value !== "string";
}

/** Whether a comma after this value cannot be meant as a part of it. */
function endsValue(
  line: Line,
  word: Word,
  { kind, parameter, value = "" }: OptionToken | PairToken,
): boolean {
  const { choices, type: valueType = "string" } = parameter;
  if (kind === "pair") return valueType === "literal" && isWholeLiteral(line, word, value);
  if (parameter.greedy === true) return false;
  if (choices !== undefined)
    return typeof choices === "function" || !hasChoice(listOf(choices), `${value},`);
  if (valueType === "string" || isPath(parameter)) return false;
  return valueType === "literal" || typeof valueType === "function"
    ? isWholeLiteral(line, word, value)
    : true;
}

/** The word itself, or the word less a last comma that only separates it from the next pair. */
export function withoutComma(state: ParserState, word: Word): Word {
  const { line } = state;
  const isBare = word.quoting?.isClosed !== false && !isQuotedAt(word, word.text.length);
  if (!endsWith(word.text, ",") || string.sub(line.text, word.stop, word.stop) !== "," || !isBare)
    return word;
  if (line.isJoined === true || pairsIn(state.scope)?.type !== "literal") return word;

  const shorter = { ...word, text: string.sub(word.text, 1, -2), stop: word.stop - 1 };
  const token = keyIn(state, shorter);
  if (token === undefined || token.valueCount === 0 || !endsValue(line, shorter, token))
    return word;

  const next = wordFrom(line, word.stop + 1);
  // At a cursor, the next word may yet become a pair.
  if (line.isUnfinished === true && (next?.stop ?? line.text.length) === line.text.length)
    return shorter;
  const after = { ...state, pendingOption: undefined };
  const isKeyNext =
    next !== undefined && (keyIn(after, next) ?? equalsAfter(after, next)) !== undefined;
  return isKeyNext ? shorter : word;
}
