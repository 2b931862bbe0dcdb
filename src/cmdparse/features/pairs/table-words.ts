// Makes one word of a literal's table, which may contain white space. Also maps a position in the
// table back to the line, so that a message can mark it.
//
//   `win={ size = 3 } next`  ->  the words `win={ size = 3 }` and `next`
import { minWordsOf, type Parameter } from "../../definition/model";
import type { Matches } from "../../parser/matches";
import { meaningOf, namedIn } from "../../parser/meaning";
import type { Problem } from "../../parser/problems";
import { allowsUnknown } from "../../parser/scope";
import { type ParserState, report } from "../../parser/state";
import type { ParameterToken } from "../../parser/tokens";
import type { Line } from "../../tokenizer/line";
import { wordFrom } from "../../tokenizer/split";
import type { Word } from "../../tokenizer/word";
import { capture, contains, startsWith } from "../../util/strings";
import { withoutEscapedSpaces } from "./escapes";
import { endOfTable, type Span } from "./lexemes";
import type { LiteralProblem } from "./read-literal";

export const isLiteral = (parameter: Parameter | undefined): boolean =>
  parameter?.type === "literal";

/**
 * Whether the next positional word could go to a literal. Which positional takes a word depends on
 * the later words, so every positional that could take it counts.
 */
function mayGoToLiteral({ scope, positionalWords }: Matches): boolean {
  let [fewest, most] = [0, 0];
  for (const positional of scope.definition.positionals) {
    most += positional.maxCount * positional.maxValues;
    if (isLiteral(positional) && fewest <= positionalWords.length && positionalWords.length < most)
      return true;
    fewest += minWordsOf(positional);
  }
  return false;
}

/**
 * How many bytes of a word come before a literal's value: 4 for `win={`. Returns nil if the word
 * does not go to a literal.
 */
function literalOffset(matches: Matches, word: Word): number | undefined {
  // The word is still incomplete, so no `choices` function is called for it.
  const meaning = meaningOf(matches, word);
  const named = namedIn(meaning);
  if (named !== undefined)
    return isLiteral(named.parameter) ? word.text.length - (named.value ?? "").length : undefined;
  const isTaken =
    (meaning.kind === "value" && isLiteral(meaning.option.parameter)) ||
    (meaning.kind === "remainder" && isLiteral(meaning.parameter)) ||
    (meaning.kind === "positional_word" && mayGoToLiteral(matches));
  if (isTaken) return 0;
  // `allow_unknown` must ignore all of `old={ focus=true }`, or `focus=true` would be read as an
  // option.
  const isUnknown =
    meaning.kind === "extra" || (meaning.kind === "unknown" && meaning.name !== undefined);
  if (!isUnknown || !allowsUnknown(matches.scope)) return undefined;
  return startsWith(word.text, "{") ? 0 : capture(word.text, "^[^=]*=").length;
}

/**
 * Rejects an unknown word with an open table, such as `old={ a`, which has taken the rest of the
 * line.
 */
export function checkUnknownTable(state: ParserState, word: Word): void {
  if (state.tokens[state.tokens.length - 1]?.kind !== "unknown") return;
  const brace = startsWith(word.text, "{") ? 1 : capture(word.text, "^[^=]*=").length + 1;
  if (endOfTable(word.text, brace) === undefined)
    report(state, { kind: "unclosed_quote", scope: state.scope, word });
}

/**
 * Like `throughTable`, for input that is a list of words. The line then has backslashes that the
 * caller did not write, so the table is made from the texts of the words.
 */
function joinedTable(line: Line, first: Word, offset: number): Word {
  const words = [first];
  for (;;) {
    const text = words.map((word) => word.text).join(" ");
    const end = endOfTable(text, offset + 1);
    // Some of the words may come after the table's end.
    let last = first;
    let length = first.text.length;
    for (const word of words.slice(1)) {
      if (end !== undefined && length >= end) break;
      last = word;
      length += 1 + word.text.length;
    }
    let next = end === undefined ? wordFrom(line, last.stop + 1) : undefined;
    if (next === undefined)
      return {
        text: string.sub(text, 1, length),
        start: first.start,
        stop: last.stop,
        isTable: true,
      };

    // Double the number of words, so that all the scans together take linear time.
    for (let more = words.length; more > 0 && next !== undefined; more--) {
      words.push(next);
      next = wordFrom(line, next.stop + 1);
    }
  }
}

/**
 * If a literal's table starts in `word`, extends the word to the first white space after the table,
 * or to the end of the line. Returns any other word unchanged.
 */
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

/** Makes a word of a span of `value`, which is the text at the end of `word`. */
export function partOf(line: Line, word: Word, value: string, { start, stop }: Span): Word {
  const text = string.sub(value, start, stop);
  // A joined line has added backslashes, which shift the positions, so mark the whole word.
  if (line.isJoined === true) return { text, start: word.start, stop: word.stop };
  const offset = word.stop - value.length;
  return { text, start: offset + start, stop: offset + stop };
}

/** Makes a problem that marks the wrong part of a literal, or all of a table that is not closed. */
export function literalProblem(
  line: Line,
  token: ParameterToken,
  text: string,
  problem: LiteralProblem,
): Problem {
  const span = problem.kind === "unclosed" ? { start: 1, stop: text.length } : problem;
  const word = partOf(line, token.word, text, span);
  return {
    kind: "invalid_literal",
    scope: token.scope,
    word,
    token,
    variant: problem.kind,
    detail: problem.reason,
  };
}
