// Proposes fixes that turn words into a value: with quotes (`-m "fix it"`), with an `=` (`-m=-z`), or
// with `--` in front (`-- -z`).
import type { Parameter } from "../../definition/model";
import { isPath, valueTypeOf } from "../../definition/types";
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
import { enclose, escapeWithBackslashes, quoteOrEscape } from "../../tokenizer/quote";
import type { Word } from "../../tokenizer/word";
import { host } from "../../util/host";
import { isKeyName } from "../../util/names";
import { endOfPart, valueOf } from "../../validator/dry-run";
import { expandsOnlyUnquoted } from "../paths/expand-path";
import { type Edit, type Fix, quoteFor, startOfValue, tokenAt } from "./fix";
import { isPositionalWord } from "./moving";

// Input that is a list of words, such as a script's arguments, has no quotes or escapes to add.
const canEscape = (line: Line): boolean => line.isJoined !== true;
const canQuote = (line: Line): boolean => canEscape(line) && line.dialect !== "fargs";

/** Whether a line has `value` as one value at a byte. A remainder does not count: it keeps quotes. */
function hasValue(dryRun: Matches, position: number, value: string): boolean {
  const token = tokenAt(dryRun, position);
  return token !== undefined && token.parameter.kind !== "remainder" && valueOf(token) === value;
}

function quoteEdit({ line, scope }: Matches, start: number, stop: number, value: string): Edit {
  const text = enclose(value, quoteFor(scope), line.dialect) ?? quoteOrEscape(value, line.dialect);
  return { start, stop, text };
}

/** Whether each required positional that had a value still has one. */
function keepsRequired(scope: Scope, before: Matches, after: Matches): boolean {
  return scope.definition.positionals.every(
    (it) => !it.required || after.occurrences.has(it) || !before.occurrences.has(it),
  );
}

function namesExistingPath(parameter: Parameter, text: string): boolean {
  if (!isPath(parameter)) return false;
  const [path] = valueTypeOf(parameter).convert(text, {}, parameter);
  return typeof path === "string" && host.exists(path);
}

/** In `a.c my file.txt`, the files that exist show that `my file.txt` is likelier than `a.c my`. */
type RankedFix = Fix & { readonly rank: "likely" | "ordinary" | "unlikely" };

/** Whether any quoted text is a valid value, and stays a string. */
function takesAnyText({ choices, type: valueType = "string" }: Parameter): boolean {
  return choices === undefined && (valueType === "string" || valueType === "literal");
}

/** Whether an optional positional takes the next word only by chance, as `it` in `-m "fix all" it`. */
function isLeftOver(dryRun: Matches, next: Token | undefined, growth: number): boolean {
  const parameter = isPositionalWord(next)
    ? tokenAt(dryRun, next.word.start + growth)?.parameter
    : undefined;
  // A word that `validate` accepts is there on purpose.
  if (parameter?.required !== false || parameter.validate !== undefined) return false;
  return takesAnyText(parameter) || isPath(parameter);
}

/** How many more words than the rejected ones a value may be joined with. */
const MAX_SPARE_WORDS = 4;
const MAX_FIRST_WORDS = 4;

/** Proposes to quote the value `tokens[index]` together with the words after it, fewest first. */
function joinings(
  matches: Matches,
  tokens: readonly Token[],
  index: number,
  extraCount: number,
): RankedFix[] {
  const { line, optionsEnd = Infinity } = matches;
  const first = tokens[index] as ParameterToken;
  const start = startOfValue(line, first);
  // In `-m a -- b`, the `--` separates `a` from `b`.
  const mayJoin = (token: Token | undefined): boolean =>
    isPositionalWord(token) && token.word.start < optionsEnd === start < optionsEnd;
  let last = index;
  while (mayJoin(tokens[last + 1])) last++;
  const reach = (tokens[last] as Token).word.stop;

  const fixes: RankedFix[] = [];
  let value = valueOf(first) ?? "";
  const namesFile = (text: string): boolean => namesExistingPath(first.parameter, text);
  const isFileAlone = namesFile(value);
  for (const end of $range(index + 1, math.min(last, index + extraCount + MAX_SPARE_WORDS))) {
    const { text, typed, quoting, start: from, stop } = (tokens[end] as Token).word;
    const gap = string.sub(line.text, (tokens[end - 1] as Token).word.stop + 1, from - 1);
    value += gap + ((quoting && typed) ?? text);
    const usesExtraWords = end - index >= extraCount || end === last;
    const isFile = (usesExtraWords || end - index <= MAX_SPARE_WORDS) && namesFile(value);
    if (usesExtraWords || isFile) {
      const joined = value;
      // `$HOME/a b` would not be expanded in quotes.
      const mustExpand = isPath(first.parameter) && expandsOnlyUnquoted(joined);
      const needsEscapes = mustExpand || !canQuote(line);
      const edit = needsEscapes
        ? { start, stop, text: escapeWithBackslashes(joined, line.dialect) }
        : quoteEdit(matches, start, stop, joined);
      const achieves = (dryRun: Matches): boolean =>
        hasValue(dryRun, start, joined) &&
        !isLeftOver(dryRun, tokens[end + 1], dryRun.line.text.length - line.text.length) &&
        keepsRequired(first.scope, matches, dryRun);
      const kind = needsEscapes ? "escape_spaces" : "quote_words";
      const rank = isFile ? "likely" : isFileAlone ? "unlikely" : "ordinary";
      // In `my a.txt my b.txt`, the quotes for the second file are left to another fix.
      fixes.push({ kind, edit, reach: usesExtraWords ? reach : stop, achieves, rank });
    }
  }
  return fixes;
}

/** Whether a token could be the first word of a value that has lost its quotes. */
function mayStartValue(token: ParameterToken): boolean {
  const { word } = token;
  if (word.quoting !== undefined || word.isTable === true) return false;
  return !isBareWord(token) && !isLeafToken(token) && valueOf(token) !== undefined;
}

/** `-m fix the bug`, or `my day`: a value has lost its quotes, so its other words were rejected. */
function quotesOfWords(
  matches: Matches,
  tokens: readonly Token[],
  scope: Scope,
  rejected: Word,
): Fix[] {
  const end = endOfPart(matches, scope);
  const extraCount = tokens.filter(
    (it) => !hasParameter(it) && isPositionalWord(it) && it.word.start <= end,
  ).length;
  const startsFor = (kind: Parameter["kind"]): number[] =>
    tokens.flatMap((token, index) => {
      if (!hasParameter(token) || token.scope !== scope || token.parameter.kind !== kind) return [];
      if (token.word.start > rejected.start) return [];
      // A list takes any number of words, so only `validate` can show that some belong together.
      const isAtRejected = token.word === rejected || tokens[index + 1]?.word === rejected;
      const { maxValues, validate } = token.parameter;
      if (maxValues === Infinity && !(validate !== undefined && isAtRejected)) return [];
      return mayStartValue(token) && isPositionalWord(tokens[index + 1]) ? [index] : [];
    });
  // If the remainder needs `--`, a word after the positionals was probably meant for the remainder.
  const needsDashes = scope.definition.remainder?.dashes === "require";
  const fixes = startsFor("option")
    .concat(startsFor("pairs"), needsDashes ? [] : startsFor("positional"))
    .slice(0, MAX_FIRST_WORDS)
    .flatMap((index) => joinings(matches, tokens, index, extraCount));
  const ranked = (rank: RankedFix["rank"]): Fix[] => fixes.filter((it) => it.rank === rank);
  // Any other quotes would split the name of a file that exists.
  const likely = ranked("likely");
  return likely.length > 0 ? likely : ranked("ordinary").concat(ranked("unlikely"));
}

/** `-zip` becomes `"-zip"`: the word looks like an option, but may be meant as a value. */
function quotesOfWord(matches: Matches, { start, stop, text }: Word): Fix[] {
  const achieves = (dryRun: Matches): boolean => hasValue(dryRun, start, text);
  return canQuote(matches.line)
    ? [{ kind: "quote_word", edit: quoteEdit(matches, start, stop, text), achieves }]
    : [];
}

function fixesOfMissingValue(matches: Matches, token: OccurrenceToken): Fix[] {
  const { line, tokens } = matches;
  const { word } = token;
  if (!isNamed(token)) return [];
  // `-m -z` becomes `-m "-z"`, or `-m=-z` if the line cannot have quotes.
  if (token.value === undefined) {
    const next = tokens[tokens.indexOf(token) + token.valueCount + 1];
    if (next?.kind !== "unknown" || next.name === undefined) return [];
    const edit = { start: word.stop + 1, stop: next.word.start - 1, text: "=" };
    const attached: Fix[] =
      token.valueCount === 0 ? [{ kind: "attach_value", edit, reach: next.word.stop }] : [];
    return canQuote(line) ? quotesOfWord(matches, next.word) : attached;
  }
  // With `nargs = 2`, `--size=1 2` becomes `--size 1 2`.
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
  // `cwd=` becomes `cwd=""`.
  const achieves = (dryRun: Matches): boolean => hasValue(dryRun, word.start, "");
  const edit = quoteEdit(matches, word.stop + 1, word.stop, "");
  return canQuote(line) && isKeyName(token.name) ? [{ kind: "empty_value", edit, achieves }] : [];
}

export function quotes(matches: Matches, problem: Problem, { tokens }: MessageContext): Fix[] {
  const { line } = matches;
  switch (problem.kind) {
    case "unknown_option":
      return quotesOfWord(matches, problem.word);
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
  // With `dashes = "keep"`, the `--` would become a part of the value.
  const achieves = (dryRun: Matches): boolean => dryRun.remainder?.dashes === undefined;
  return [{ kind: "dashes", edit, achieves }];
}
