// What another line would mean. Mends and answers are tried here before they are advised or run.
import { findLookAlike } from "../features/look-alikes/find-look-alikes";
import { collect, partialValues } from "../parser/collect-values";
import { matchLine } from "../parser/match-line";
import type { Matches } from "../parser/matches";
import type { Problem } from "../parser/problems";
import { deepest, topOf } from "../parser/scope";
import {
  hasParameter,
  isBareWord,
  isLeafToken,
  isNamed,
  type Scope,
  type Token,
} from "../parser/tokens";
import type { Line } from "../tokenizer/line";
import { isSpace } from "../tokenizer/split-words";
import { quoteOrEscape } from "../tokenizer/write-words";
import { hasPattern } from "../util/strings";
import { checkRangeAndBang } from "./range-and-bang";
import { checkRelations } from "./relations";
import { findMissing, mayHaveLookAlike } from "./validate";

/** Reads a line in the place of the one that `root` was given. It runs no action and loads nothing. */
export function dryRunLine(root: Scope, line: Line): Matches {
  topOf(root).answers ??= new LuaMap();
  return matchLine({ ...root, isDryRun: true }, line, "parsing", partialValues);
}

/** Whether anything is wrong with the words that start at or before a byte. */
export function isWrongUpTo(matches: Matches, stop: number): boolean {
  if (matches.helpScope !== undefined) return false;
  // Nothing can be known of the words after a subcommand that has not loaded.
  const unloaded = matches.scopes.findIndex(
    (it, depth) => depth > 0 && it.definition.load !== undefined,
  );
  const entry = matches.tokens.filter((it) => it.kind === "subcommand")[unloaded - 1];
  stop = math.min(stop, entry?.word.stop ?? Infinity);
  const tokens = matches.tokens.filter((it) => it.word.start <= stop);
  const further = matches.problem ?? findMissing(matches);
  const isWithin = (problem?: Problem): boolean => (problem?.word?.start ?? Infinity) <= stop;
  return (
    isWithin(matches.problem) ||
    tokens.some((it) => it.kind === "unknown" && it.isIgnored !== true) ||
    isWithin(deepest(matches.scope, "checksRangeOrBang") && checkRangeAndBang(matches, true)) ||
    isWithin(collect(matches, tokens, "strict").problem) ||
    isWithin(
      deepest(matches.scope, "hasRelations") === true ? checkRelations(matches) : undefined,
    ) ||
    isWithin(
      further !== undefined || mayHaveLookAlike(matches)
        ? findLookAlike(matches, matches.tokens, further)
        : undefined,
    )
  );
}

/** The text that a token gives its parameter, if it gives one. */
export function valueOf(token: Token): string | undefined {
  if (!hasParameter(token) || (token.kind !== "value" && token.valueCount === 0)) return undefined;
  return isNamed(token) ? token.value : token.word.text;
}

/** Where the word starts that a token stands in. An option of a cluster is only a part of its word. */
export function startOfWord({ text }: Line, token: Token): number {
  let { start } = token.word;
  if (token.kind !== "option" || token.form !== undefined) return start;
  while (start > 1 && !isSpace(string.byte(text, start - 1))) start--;
  return start;
}

/** Where a token's value starts on the line. */
export function startOfValue(line: Line, token: Token): number {
  const { word } = token;
  if (!isNamed(token) || isLeafToken(token) || isBareWord(token)) return word.start;
  return (
    word.spacedValue?.start ??
    startOfWord(line, token) + word.text.length - (token.value ?? "").length
  );
}

/** The ways to write a text as one value on a line, the likelier first. Only a trial can tell which is right. */
export function spellingsOfValue(line: Line, text: string): string[] {
  const quoted = quoteOrEscape(text, line.dialect);
  const isOrdinary = text !== "" && !hasPattern(text, '[%s"\\]');
  return isOrdinary ? [text, quoted] : [quoted, text];
}

/** The last byte before the next subcommand, `--`, the remainder or a greedy option. */
export function endOfPart(matches: Matches, scope: Scope): number {
  const { tokens, scopes, optionsEnd = Infinity, remainder, line } = matches;
  const next = tokens.filter((it) => it.kind === "subcommand")[scopes.indexOf(scope)];
  const greedy = tokens
    .filter((it) => it.kind === "option" && it.parameter === remainder?.parameter)
    .pop();
  const rest =
    greedy === undefined ? (remainder?.word.start ?? Infinity) : startOfWord(line, greedy);
  return math.min(next?.word.start ?? line.text.length + 1, optionsEnd, rest) - 1;
}
