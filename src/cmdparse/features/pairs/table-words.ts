// Values of the type "literal" that start with `{`, and so run across white space.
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

/** Which positional has a word depends on the words after it, so any that could have it counts. */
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
    (meaning.kind === "positional_word" && mayGoToLiteral(matches));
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

/** Marks the place inside a literal's text, or all of a table that is not closed. */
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

/** A part of the value at the end of a word, by its place in that value. */
export function partOf(line: Line, word: Word, value: string, { start, stop }: Span): Word {
  const text = string.sub(value, start, stop);
  if (line.isJoined === true) return { text, start: word.start, stop: word.stop };
  const offset = word.stop - value.length;
  return { text, start: offset + start, stop: offset + stop };
}
