// Inserts an answer into a line, and checks with a dry run that the answer goes to the parameter
// that was asked for, and that the other values stay where they were.
//
//   the answer `my day`, for the option `--title`  ->  `--title="my day"`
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

/** The value that a token gives its parameter. A file path is expanded first. */
function meantBy({ line }: Matches, token: Token): string | undefined {
  const value = token.kind === "subcommand" ? token.word.text : valueOf(token);
  if (value === undefined || !hasParameter(token) || !isPath(token.parameter)) return value;
  const position = token.word.text.length - value.length + 1;
  return expandPath(value, spellingFrom(line, token.word, position, value.length))[0] ?? value;
}

/** Whether `tokens` of a dry run give the same values to the same parameters as `matches` does. */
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

/**
 * The line with `words` inserted at a place. Returns nil unless `isMeant` accepts the tokens of the
 * new words, and the other words keep their values.
 */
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
  if (!isMeant(dryRun.tokens.filter((it) => isInside(it)))) return undefined;
  return keepsValues(matches, dryRun, others) ? line : undefined;
}

/**
 * Whether a token may be part of a verbatim answer, such as `a b --force` for a list. An unknown
 * word passes here, so that running the line reports it.
 */
function isMeantFor(parameter: Parameter, token: Token): boolean {
  if (!hasParameter(token)) return token.kind === "unknown" && token.isIgnored !== true;
  return (
    token.parameter === parameter || token.parameter.kind === "option" || token.kind === "pair"
  );
}

/**
 * The line with an answer in its gap. Returns nil if no spelling of the answer reaches the
 * parameter.
 */
export function lineWithAnswer(matches: Matches, gap: Gap, answer: string): Line | undefined {
  const { parameter, head } = gap;
  if (gap.isVerbatim)
    return lineWithWords(matches, gap, head + answer, (tokens) =>
      tokens.every((it) => isMeantFor(parameter, it)),
    );

  const isMeant = (tokens: Token[]): boolean =>
    tokens.some((it) => hasParameter(it) && it.parameter === parameter && valueOf(it) === answer);
  const spellings = spellingsOfValue(matches.line, answer);
  // Try paths and tables without quotes first. In quotes, `%` would not expand, and `{ a }` would
  // be a string.
  if (isPath(parameter)) spellings.unshift(escapeWithBackslashes(answer, matches.line.dialect));
  if (parameter.type === "literal" && startsWith(answer, "{")) spellings.unshift(answer);
  for (const spelling of spellings) {
    const line = lineWithWords(matches, gap, head + spelling, isMeant);
    if (line !== undefined) return line;
  }
  return undefined;
}

/** Writes one word of a list of words as a user would type it. `token` is the word's last token. */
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
  // An empty word needs quotes. So does a path with a backslash, and `a=1,`, whose comma would
  // otherwise be read as a separator.
  const needsQuotes = word.text === "" || isEscapedPath || endsWith(value, ",");
  if (dialect === "fargs" || !needsQuotes) return escapeWithBackslashes(word.text, dialect);
  const head = string.sub(word.text, 1, word.text.length - value.length);
  return head + (enclose((token && meantBy(matches, token)) ?? value, "'", "shell") as string);
}

/**
 * Writes a list of words as a typed line, which can take an answer and go into the history. Returns
 * the matches of that line, or nil if a value would change.
 */
export function asTyped(matches: Matches): Matches | undefined {
  const root = matches.scopes[0] as Scope;
  const tokens = matches.tokens.filter((it) => !isLeafToken(it));
  // Words and tokens are both in the order of the line, so one pass finds each word's last token.
  let count = 0;
  let latest: Token | undefined;
  const words = splitWords(matches.line).map((word) => {
    while ((tokens[count]?.word.start ?? Infinity) <= word.stop) {
      latest = tokens[count];
      count++;
    }
    const token = latest !== undefined && latest.word.stop >= word.start ? latest : undefined;
    return typedWord(matches, word, token, dialectOf(root));
  });
  // With a space at the end, backslashes in the last word are read as they are in the other words.
  const dryRun = dryRunLine(root, { text: `${words.join(" ")} ` });
  return keepsValues(matches, dryRun) ? dryRun : undefined;
}
