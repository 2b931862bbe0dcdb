// Lets pairs be written as in Lua. Each word is adjusted before the parser looks up its meaning.
//
//   `width = 3`  ->  the one word `width=3`, if the PAIRS parameter has `spaced = true`
//   `a=1, b=2`   ->  `a=1` and `b=2`, if it has `type = "literal"`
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
import { hasSpacedPairs, keyOf, matchPair } from "./pair-words";
import { readLiteral } from "./read-literal";

/** Whether the parser that declares an option has spaced pairs, or is below a parser that has. */
function isInSpacedTable(scope: Scope, option: Parameter): boolean {
  let owner: Scope | undefined = scope;
  while (owner !== undefined && owner.definition.parameterNamed.get(option.names[0]) !== option)
    owner = owner.parent;
  return hasSpacedPairs(owner);
}

/** Whether spaces are allowed around the `=` after this key, whether it is declared or not. */
function isSpacedKey(matches: Matches, key: string): boolean {
  const text = `${key}=`;
  if (keyOf(text) !== key) return false;
  const token = namedIn(meaningOf(matches, { text, start: 1, stop: text.length }));
  if (token === undefined) return false;
  return token.kind === "pair"
    ? token.parameter.spaced === true
    : isInSpacedTable(matches.scope, token.parameter);
}

/** The position on the line of the `=` in `a =` or `a=`, if `word` is such a spaced key. */
function equalsAfter(matches: Matches, { text, typed, stop }: Word): number | undefined {
  if (typed !== undefined) return undefined;
  if (endsWith(text, "=")) return isSpacedKey(matches, string.sub(text, 1, -2)) ? stop : undefined;
  const [, equals] = string.find(matches.line.text, "^[ \t-\r]+=", stop + 1);
  return equals !== undefined && isSpacedKey(matches, text) ? equals : undefined;
}

/** Whether the word after `a =` is the value. `--`, `--force`, `b=1` and `=x` are not values. */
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

/** Makes the word `a=x` from the words `a` and `x`. It covers all of `a = x` on the line. */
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

/** Extends a spaced key over its `=` and its value. Returns any other word unchanged. */
export function throughSpaces(state: ParserState, word: Word): Word {
  const { line, scope } = state;
  const equals = equalsAfter(state, word);
  // `a=` at the end of the line has nothing to join.
  if (equals === undefined || word.stop === line.text.length) return word;
  const next = wordFrom(line, equals + 1);
  const noValue: Word = { text: "", start: equals + 1, stop: equals };
  if (next === undefined)
    return joined(word, line.isUnfinished === true ? emptyWordAfter(line.text) : noValue);

  // `a == x`
  if (startsWith(next.typed ?? next.text, "=")) {
    const typed = {
      text: string.sub(line.text, word.start, next.start),
      start: word.start,
      stop: next.start,
    };
    report(state, { kind: "look_alike", scope, word: typed, swap: { kind: "two_equals" } });
    return joined(word, noValue);
  }
  // In `a =--x`, the value touches the `=`, so it cannot be anything else.
  if (next.start === equals + 1) return joined(word, next);
  // In `a = b = x`, `b` is the next key, and `a` has no value.
  const isValue =
    isSpacedValue(state, next) &&
    equalsAfter({ ...state, pendingOption: undefined }, next) === undefined;
  return joined(word, isValue ? next : noValue);
}

/** The token that a word would give, if the word is a pair or a declared key. */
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

/**
 * Whether a comma after this value must be a separator. That is so for `a=1,` but not for `a=Hi,`.
 */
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
  const mayBeText = valueType === "literal" || typeof valueType === "function";
  return !mayBeText || isWholeLiteral(line, word, value);
}

function endsWithUnquotedComma(line: Line, word: Word): boolean {
  const isQuoted = word.quoting?.isClosed === false || isQuotedAt(word, word.text.length);
  return (
    !isQuoted && endsWith(word.text, ",") && string.sub(line.text, word.stop, word.stop) === ","
  );
}

/** Removes the comma from `a=1,` if another pair follows. Returns any other word unchanged. */
export function withoutComma(state: ParserState, word: Word): Word {
  const { line } = state;
  if (!endsWithUnquotedComma(line, word)) return word;
  if (line.isJoined === true || pairsIn(state.scope)?.type !== "literal") return word;

  const shorter = { ...word, text: string.sub(word.text, 1, -2), stop: word.stop - 1 };
  const token = keyIn(state, shorter);
  if (token === undefined || token.valueCount === 0 || !endsValue(line, shorter, token))
    return word;

  const next = wordFrom(line, word.stop + 1);
  // With the cursor after `a=1, b`, the last word may still become a pair.
  if (line.isUnfinished === true && (next?.stop ?? line.text.length) === line.text.length)
    return shorter;
  const after = { ...state, pendingOption: undefined };
  const isKeyNext =
    next !== undefined && (keyIn(after, next) ?? equalsAfter(after, next)) !== undefined;
  return isKeyNext ? shorter : word;
}
