// `focus=false, pinned=true`: among literal pairs, a comma may separate two of them.
import { hasChoice, listOf } from "../definition/choices";
import { isPath } from "../definition/value-types";
import { endOfTable } from "../literals/lexemes";
import { readLiteral } from "../literals/read-literal";
import { isKeyName } from "../text/parameter-names";
import { endsWith, startsWith } from "../text/strings";
import { isQuotedAt, type Line, type Word } from "../words/line-and-word";
import { wordFrom } from "../words/split-words";
import { equalsAfter } from "./pair-spaces-and-commas";
import { pairsIn } from "./pair-words";
import type { Reading } from "./reading";
import { isBareWord, type OptionToken, type PairToken } from "./tokens";
import type { Walk } from "./walk";
import { meaningOf, namedIn } from "./word-meaning";

/** The pair or the declared key that a word is. */
function keyIn(reading: Reading, word: Word): OptionToken | PairToken | undefined {
  const token = namedIn(meaningOf(reading, word));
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
export function withoutComma(walk: Walk, word: Word): Word {
  const { line } = walk;
  const isBare = word.quoting?.isClosed !== false && !isQuotedAt(word, word.text.length);
  if (!endsWith(word.text, ",") || string.sub(line.text, word.stop, word.stop) !== "," || !isBare)
    return word;
  if (line.isJoined === true || pairsIn(walk.scope)?.type !== "literal") return word;

  const shorter = { ...word, text: string.sub(word.text, 1, -2), stop: word.stop - 1 };
  const token = keyIn(walk, shorter);
  if (token === undefined || token.valueCount === 0 || !endsValue(line, shorter, token))
    return word;

  const next = wordFrom(line, word.stop + 1);
  // At a cursor, the next word may yet become a pair.
  if (line.isUnfinished === true && (next?.stop ?? line.text.length) === line.text.length)
    return shorter;
  const after = { ...walk, openOption: undefined };
  const isKeyNext =
    next !== undefined && (keyIn(after, next) ?? equalsAfter(after, next)) !== undefined;
  return isKeyNext ? shorter : word;
}
