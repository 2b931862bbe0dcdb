// Values of the type "literal" that start with `{`, and so run across white space.
import { minWordsOf, type Parameter } from "../definition/model";
import { withoutEscapedSpaces } from "../features/literals/escapes";
import { endOfTable } from "../tokenizer/lexemes";
import type { Line } from "../tokenizer/line";
import { wordFrom } from "../tokenizer/split-words";
import type { Word } from "../tokenizer/word";
import { hasFeature } from "../util/features";
import { capture, contains, startsWith } from "../util/strings";
import type { Matches } from "./matches";
import { allowsUnknown } from "./scope";
import { type ParserState, report } from "./state";
import { meaningOf, namedIn } from "./word-meaning";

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
  const hasEscapes =
    matches.line.dialect === "fargs" && contains(typed, "\\") && hasFeature("literals");
  return {
    text: string.sub(word.text, 1, offset) + (hasEscapes ? withoutEscapedSpaces(typed) : typed),
    start: word.start,
    stop,
    isTable: true,
  };
}
