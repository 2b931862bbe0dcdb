// `spaced = true`: reads `key = value` as the one word `key=value`.

import { keyOf } from "../definition/bare-words";
import type { Parameter } from "../definition/definition-model";
import { endsWith, startsWith } from "../text/strings";
import { emptyWordAfter, type Word } from "../words/line-and-word";
import { wordFrom } from "../words/split-words";
import { matchOption } from "./options";
import { matchPair } from "./pair-words";
import type { Reading } from "./reading";
import type { Scope } from "./tokens";
import { report, type Walk } from "./walk";
import { meaningOf, namedIn } from "./word-meaning";

/** Whether an option is declared in a parser with spaced pairs, or below one, and so is in their table. */
function isInSpacedTable(scope: Scope | undefined, option: Parameter, isFound = false): boolean {
  if (scope === undefined) return false;
  const { parameterNamed, pairs } = scope.definition;
  isFound ||= parameterNamed.get(option.names[0]) === option;
  return (isFound && pairs?.spaced === true) || isInSpacedTable(scope.parent, option, isFound);
}

/** Whether `key=` would be a spaced pair, or a declared key in the table of such pairs. */
function isSpacedKey(reading: Reading, key: string): boolean {
  const text = `${key}=`;
  if (keyOf(text) !== key) return false;
  const token = namedIn(meaningOf(reading, { text, start: 1, stop: text.length }));
  if (token === undefined) return false;
  return token.kind === "pair"
    ? token.parameter.spaced === true
    : isInSpacedTable(reading.scope, token.parameter);
}

/** If a word is a spaced key, with its `=` or before it: where that `=` stands. */
export function equalsAfter(reading: Reading, { text, typed, stop }: Word): number | undefined {
  if (typed !== undefined) return undefined;
  if (endsWith(text, "=")) return isSpacedKey(reading, string.sub(text, 1, -2)) ? stop : undefined;
  const [, equals] = string.find(reading.line.text, "^[ \t-\r]+=", stop + 1);
  return equals !== undefined && isSpacedKey(reading, text) ? equals : undefined;
}

/** Whether a word that stands after a spaced `=` is its value. `--`, an option and a pair are not. */
export function isSpacedValue(reading: Reading, word: Word): boolean {
  if (word.startsQuoted === true) return true;
  const afterKey = { ...reading, openOption: undefined };
  return (
    matchPair(afterKey, word) === undefined &&
    word.text !== "--" &&
    !startsWith(word.text, "=") &&
    matchOption(reading.scope, word) === undefined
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
export function throughSpaces(walk: Walk, word: Word): Word {
  const { line, scope } = walk;
  const equals = equalsAfter(walk, word);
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
    report(walk, { kind: "look_alike", scope, word: typed, swap: { cause: "two_equals" } });
  }
  const isValue =
    next !== undefined &&
    !isComparison &&
    (next.start === equals + 1 ||
      (isSpacedValue(walk, next) &&
        equalsAfter({ ...walk, openOption: undefined }, next) === undefined));
  return joined(word, isValue ? next : { text: "", start: equals + 1, stop: equals });
}
