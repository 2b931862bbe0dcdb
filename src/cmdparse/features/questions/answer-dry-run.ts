// Puts an answer into a line, and asks the reader whether each value then goes where it is meant to.
import type { Parameter } from "../../definition/model";
import { isPath } from "../../definition/types";
import { isInRawText, type Matches } from "../../parser/matches";
import { dialectOf } from "../../parser/scope";
import { hasParameter, isLeafToken, type Scope, type Token } from "../../parser/tokens";
import { type Dialect, type Line, spellingFrom } from "../../tokenizer/line";
import { enclose, escapeWithBackslashes } from "../../tokenizer/quote";
import { splitWords } from "../../tokenizer/split";
import type { Word } from "../../tokenizer/word";
import { contains, endsWith, startsWith } from "../../util/strings";
import { dryRunLine, spellingsOfValue, valueOf } from "../../validator/dry-run";
import { expandPath } from "../paths/expand-path";
import type { Gap } from "./answer-places";
import type { Place } from "./question-parts";

/** What a token gives its parameter. A path counts as what it expands to. */
function meantBy({ line }: Matches, token: Token): string | undefined {
  const value = token.kind === "subcommand" ? token.word.text : valueOf(token);
  if (value === undefined || !hasParameter(token) || !isPath(token.parameter)) return value;
  const position = token.word.text.length - value.length + 1;
  return expandPath(value, spellingFrom(line, token.word, position, value.length))[0] ?? value;
}

/** Whether some tokens of a trial give the same values to the same parameters as all of a reading's. */
function keepsValues(matches: Matches, dryRun: Matches, tokens = dryRun.tokens): boolean {
  const hasValue = (it: Token): boolean => it.kind === "subcommand" || valueOf(it) !== undefined;
  const ownerOf = (it: Token): Parameter | undefined =>
    hasParameter(it) ? it.parameter : undefined;
  const [before, after] = [
    matches.tokens.filter((it) => hasValue(it)),
    tokens.filter((it) => hasValue(it)),
  ];
  return (
    before.length === after.length &&
    before.every((one, index) => {
      const other = after[index] as Token;
      return ownerOf(one) === ownerOf(other) && meantBy(matches, one) === meantBy(dryRun, other);
    })
  );
}

/** Tries some words at a place. `isMeant` judges their tokens; those of the rest must stay as they were. */
export function lineWithWords(
  matches: Matches,
  {
    front,
    back,
    wordsToCome = matches.line.wordsToCome,
  }: Place & { readonly wordsToCome?: number },
  words: string,
  isMeant: (tokens: Token[]) => boolean,
): Line | undefined {
  const line = { ...matches.line, text: front + words + back, wordsToCome };
  const dryRun = dryRunLine(matches.scopes[0] as Scope, line);
  const isInside = ({ word }: Token): boolean =>
    word.stop > front.length && word.start <= front.length + words.length;
  const others = dryRun.tokens.filter((it) => !isInside(it));
  const holds =
    isMeant(dryRun.tokens.filter((it) => isInside(it))) && keepsValues(matches, dryRun, others);
  return holds ? line : undefined;
}

/** An answer for a list may have options in it. A word that nothing takes is refused when the line runs. */
function isMeantFor(parameter: Parameter, token: Token): boolean {
  if (!hasParameter(token)) return token.kind === "unknown" && token.isIgnored !== true;
  return (
    token.parameter === parameter || token.parameter.kind === "option" || token.kind === "pair"
  );
}

/** The line with an answer in its gap, unless no way to write the answer gives it to the gap's parameter. */
export function lineWithAnswer(matches: Matches, gap: Gap, answer: string): Line | undefined {
  const { parameter, head } = gap;
  if (gap.isOpen)
    return lineWithWords(matches, gap, head + answer, (tokens) =>
      tokens.every((it) => isMeantFor(parameter, it)),
    );

  const isMeant = (tokens: Token[]): boolean =>
    tokens.some((it) => hasParameter(it) && it.parameter === parameter && valueOf(it) === answer);
  const spellings = spellingsOfValue(matches.line, answer);
  // In quotes, `%` and `$HOME` would not expand, and a table would be a string.
  if (isPath(parameter)) spellings.unshift(escapeWithBackslashes(answer, matches.line.dialect));
  if (parameter.type === "literal" && startsWith(answer, "{")) spellings.unshift(answer);
  for (const spelling of spellings) {
    const line = lineWithWords(matches, gap, head + spelling, isMeant);
    if (line !== undefined) return line;
  }
  return undefined;
}

/** Writes one word of a list as it would be typed. `token` is the last that stands in it. */
function typedWord(
  matches: Matches,
  word: Word,
  token: Token | undefined,
  dialect?: Dialect,
): string {
  const { remainder } = matches;
  const isRaw = isInRawText(matches) && word.stop >= (remainder?.word.start ?? Infinity);
  if (isRaw || token?.word.isTable === true) return word.text;

  const value = (token && valueOf(token)) ?? word.text;
  const isEscapedPath =
    token !== undefined && hasParameter(token) && isPath(token.parameter) && contains(value, "\\");
  // A comma at the end of a pair could be read as a separator.
  if (dialect === "fargs" || (word.text !== "" && !isEscapedPath && !endsWith(value, ",")))
    return escapeWithBackslashes(word.text, dialect);
  const head = string.sub(word.text, 1, word.text.length - value.length);
  return head + (enclose((token && meantBy(matches, token)) ?? value, "'", "shell") as string);
}

/** A list of words as text that gives the same values, so that answers and the history can have it. */
export function asTyped(matches: Matches): Matches | undefined {
  const root = matches.scopes[0] as Scope;
  const tokens = matches.tokens.filter((it) => !isLeafToken(it));
  let index = -1;
  const words = splitWords(matches.line).map((word) => {
    while ((tokens[index + 1]?.word.start ?? Infinity) <= word.stop) index++;
    const token = (tokens[index]?.word.stop ?? 0) >= word.start ? tokens[index] : undefined;
    return typedWord(matches, word, token, dialectOf(root));
  });
  // The space ends a last run of backslashes, as it does any other.
  const dryRun = dryRunLine(root, { text: `${words.join(" ")} ` });
  return keepsValues(matches, dryRun) ? dryRun : undefined;
}
