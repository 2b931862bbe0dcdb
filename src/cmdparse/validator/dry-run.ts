// What another line would mean. Mends and answers are tried here before they are advised or run.
import { matchLine } from "../parser/match-line";
import type { Matches } from "../parser/matches";
import { topOf } from "../parser/scope";
import {
  hasParameter,
  isBareWord,
  isLeafToken,
  isNamed,
  type Scope,
  type Token,
} from "../parser/tokens";
import { partialValues } from "../parser/values";
import type { Line } from "../tokenizer/line";
import { quoteOrEscape } from "../tokenizer/quote";
import { isSpace } from "../tokenizer/split";
import { hasPattern } from "../util/strings";
import { validate } from "./validate";

/** Reads a line in the place of the one that `root` was given. It runs no action and loads nothing. */
export function dryRunLine(root: Scope, line: Line): Matches {
  topOf(root).answers ??= new LuaMap();
  return matchLine({ ...root, isDryRun: true }, line, "parsing", partialValues);
}

/** Whether anything is wrong with the words that start at or before a byte. */
export function isWrongUpTo(matches: Matches, stop: number): boolean {
  if (matches.helpScope !== undefined) return false;
  // Nothing can be known of the words after a subcommand that has not loaded.
  const unloaded = matches.scopes.find(
    (it, depth) => depth > 0 && it.definition.load !== undefined,
  );
  const limit = math.min(stop, unloaded?.word?.stop ?? Infinity);
  // The parser keeps only its first problem, which may be further on than an unknown word.
  const isUnknown = (it: Token): boolean =>
    it.kind === "unknown" && it.isIgnored !== true && it.word.start <= limit;
  return (
    matches.tokens.some((it) => isUnknown(it)) || validate(matches, limit).problem !== undefined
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
  const next = scopes[scopes.indexOf(scope) + 1];
  const greedy = tokens
    .filter((it) => it.kind === "option" && it.parameter === remainder?.parameter)
    .pop();
  const rest =
    greedy === undefined ? (remainder?.word.start ?? Infinity) : startOfWord(line, greedy);
  return math.min(next?.word?.start ?? line.text.length + 1, optionsEnd, rest) - 1;
}
