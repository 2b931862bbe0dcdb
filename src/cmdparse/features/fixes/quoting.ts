// Mends that make words a value: with quotes, with an `=`, or with a `--` before them.
import type { Parameter } from "../../definition/model";
import { isPath, takesAnyText } from "../../definition/types";
import type { Matches } from "../../parser/matches";
import type { Problem } from "../../parser/problems";
import {
  hasParameter,
  isBareWord,
  isLeafToken,
  isNamed,
  type OccurrenceToken,
  type ParameterToken,
  type Scope,
  type Token,
} from "../../parser/tokens";
import type { MessageContext } from "../../suggestions/alternatives";
import type { Line } from "../../tokenizer/line";
import { enclose, escapeWithBackslashes } from "../../tokenizer/quote";
import type { Word } from "../../tokenizer/word";
import { isKeyName } from "../../util/names";
import { endOfPart, startOfValue, valueOf } from "../../validator/dry-run";
import { expandsOnlyUnquoted } from "../paths/expand-path";
import { type Edit, type Fix, tokenAt } from "./fix";
import { isPositionalWord } from "./moving";

/** The words of a list have no quotes or escapes, and a script's have lost theirs to the shell. */
const canEscape = (line: Line): boolean => line.isJoined !== true;
const canQuote = (line: Line): boolean => canEscape(line) && line.dialect !== "fargs";

/** Whether a trial has a text as one value at a position. Raw text would keep the quotes. */
function hasValue(dryRun: Matches, position: number, value: string): boolean {
  const token = tokenAt(dryRun, position);
  return token !== undefined && token.parameter.kind !== "remainder" && valueOf(token) === value;
}

function quoteEdit(line: Line, start: number, stop: number, value: string): Edit {
  return { start, stop, text: enclose(value, '"', line.dialect) as string };
}

/** Whether the word after some quotes is left to a positional that merely has room for it. */
function isLeftOver(dryRun: Matches, next: Token | undefined, growth: number): boolean {
  const parameter = isPositionalWord(next)
    ? tokenAt(dryRun, next.word.start + growth)?.parameter
    : undefined;
  return parameter?.required === false && (takesAnyText(parameter) || isPath(parameter));
}

/** Joins a value with the plain words after it: first as few as could be enough, then more. */
function joinings(
  matches: Matches,
  tokens: readonly Token[],
  index: number,
  extraCount: number,
): Fix[] {
  const { line } = matches;
  const first = tokens[index] as ParameterToken;
  const start = startOfValue(line, first);
  let last = index;
  while (isPositionalWord(tokens[last + 1])) last++;
  const reach = (tokens[last] as Token).word.stop;

  const fixes: Fix[] = [];
  let value = valueOf(first) ?? "";
  for (const end of $range(index + 1, math.min(last, index + extraCount + 4))) {
    const { text, typed, quoting, start: from, stop } = (tokens[end] as Token).word;
    value +=
      string.sub(line.text, (tokens[end - 1] as Token).word.stop + 1, from - 1) +
      ((quoting && typed) ?? text);
    if (end - index >= extraCount || end === last) {
      const joined = value;
      const mustExpand = isPath(first.parameter) && expandsOnlyUnquoted(joined);
      const needsEscapes = mustExpand || !canQuote(line);
      const edit = needsEscapes
        ? { start, stop, text: escapeWithBackslashes(joined, line.dialect) }
        : quoteEdit(line, start, stop, joined);
      const achieves = (dryRun: Matches): boolean =>
        hasValue(dryRun, start, joined) &&
        !isLeftOver(dryRun, tokens[end + 1], dryRun.line.text.length - line.text.length) &&
        first.scope.definition.positionals.every(
          (it) => !it.required || dryRun.occurrences.has(it) || !matches.occurrences.has(it),
        );
      fixes.push({ kind: needsEscapes ? "escape_spaces" : "quote_words", edit, reach, achieves });
    }
  }
  return fixes;
}

const MAX_FIRST_WORDS = 4;

/** `-m fix the bug`, or `my day`: a value has lost its quotes, and its other words went astray. */
function quotesOfWords(
  matches: Matches,
  tokens: readonly Token[],
  scope: Scope,
  refused: Word,
): Fix[] {
  const end = endOfPart(matches, scope);
  const extraCount = tokens.filter(
    (it) => !hasParameter(it) && isPositionalWord(it) && it.word.start <= end,
  ).length;
  const startsFor = (kind: Parameter["kind"]): number[] =>
    tokens.flatMap((token, index) => {
      if (!hasParameter(token) || token.scope !== scope || token.parameter.kind !== kind) return [];
      const { word } = token;
      const isLoose =
        word.quoting === undefined &&
        word.isTable !== true &&
        !isBareWord(token) &&
        !isLeafToken(token);
      const mayStart = isLoose && valueOf(token) !== undefined && word.start <= refused.start;
      return mayStart &&
        token.parameter.maxValues !== Infinity &&
        isPositionalWord(tokens[index + 1])
        ? [index]
        : [];
    });
  // Where the remainder needs a `--`, a word after the positionals is more likely meant for it.
  const needsDashes = scope.definition.remainder?.dashes === "require";
  return startsFor("option")
    .concat(startsFor("pairs"), needsDashes ? [] : startsFor("positional"))
    .slice(0, MAX_FIRST_WORDS)
    .flatMap((index) => joinings(matches, tokens, index, extraCount));
}

/** A word that looks like an option, and is meant as a value. */
function quotesOfWord(line: Line, { start, stop, text }: Word): Fix[] {
  const achieves = (dryRun: Matches): boolean => hasValue(dryRun, start, text);
  return canQuote(line)
    ? [{ kind: "quote_word", edit: quoteEdit(line, start, stop, text), achieves }]
    : [];
}

function fixesOfMissingValue({ line, tokens }: Matches, token: OccurrenceToken): Fix[] {
  const { word } = token;
  if (!isNamed(token)) return [];
  if (token.value === undefined) {
    const next = tokens[tokens.indexOf(token) + token.valueCount + 1];
    if (next?.kind !== "unknown" || next.name === undefined) return [];
    const edit = { start: word.stop + 1, stop: next.word.start - 1, text: "=" };
    const attached: Fix[] =
      token.valueCount === 0 ? [{ kind: "attach_value", edit, reach: next.word.stop }] : [];
    return canQuote(line) ? quotesOfWord(line, next.word) : attached;
  }
  if (token.valueCount > 0) {
    const start = startOfValue(line, token);
    const hasEquals = string.sub(line.text, start - 1, start - 1) === "=";
    return [
      {
        kind: "detach_value",
        edit: { start: hasEquals ? start - 1 : start, stop: start - 1, text: " " },
      },
    ];
  }
  const achieves = (dryRun: Matches): boolean => hasValue(dryRun, word.start, "");
  const edit = quoteEdit(line, word.stop + 1, word.stop, "");
  return canQuote(line) && isKeyName(token.name) ? [{ kind: "empty_value", edit, achieves }] : [];
}

export function quotes(matches: Matches, problem: Problem, { tokens }: MessageContext): Fix[] {
  const { line } = matches;
  switch (problem.kind) {
    case "unknown_option":
      return quotesOfWord(line, problem.word);
    case "missing_value":
      return fixesOfMissingValue(matches, problem.token);
    case "unclosed_quote": {
      const { stop, hasLoneBackslash } = problem.word;
      return hasLoneBackslash === true
        ? [{ kind: "double_backslash", edit: { start: stop, stop, text: "\\\\" } }]
        : [];
    }
    case "invalid_choice":
    case "invalid_value":
      return canEscape(line)
        ? quotesOfWords(matches, tokens, problem.token.scope, problem.word)
        : [];
    case "unexpected_argument":
    case "unknown_subcommand":
      return canEscape(line) ? quotesOfWords(matches, tokens, problem.scope, problem.word) : [];
    default:
      return [];
  }
}

/** Puts `--` before a word that nothing takes. */
export function dashes({ tokens }: Matches, { word }: Problem): Fix[] {
  if (word === undefined || !tokens.some((it) => it.kind === "unknown" && it.word === word))
    return [];
  const edit = { start: word.start, stop: word.start - 1, text: "-- " };
  // A `--` that is kept would change the value.
  const achieves = (dryRun: Matches): boolean => dryRun.remainder?.dashes === undefined;
  return [{ kind: "dashes", edit, achieves }];
}
