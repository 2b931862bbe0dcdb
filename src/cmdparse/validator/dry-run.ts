// Parses a changed line without running anything, to check a fix before it is suggested or an
// answer before it is used. Also finds the positions on a line at which to make such changes.
import { matchLine } from "../parser/match-line";
import type { Matches } from "../parser/matches";
import { topOf } from "../parser/scope";
import { hasParameter, isNamed, type Scope, type Token } from "../parser/tokens";
import { partialValues } from "../parser/values";
import type { Line } from "../tokenizer/line";
import { quoteOrEscape } from "../tokenizer/quote";
import { isSpace } from "../tokenizer/split";
import { hasPattern } from "../util/strings";

/**
 * Parses `line` instead of the line that `root` was given. Calls no action and no `load` function.
 */
export function dryRunLine(root: Scope, line: Line): Matches {
  topOf(root).answers ??= new LuaMap();
  return matchLine({ ...root, isDryRun: true }, line, "parsing", partialValues);
}

/** The text that a token gives its parameter: "3" for `--limit=3`, and nil for a flag. */
export function valueOf(token: Token): string | undefined {
  if (!hasParameter(token) || (token.kind !== "value" && token.valueCount === 0)) return undefined;
  return isNamed(token) ? token.value : token.word.text;
}

/** Where a token's whole word starts. For the `-f` of the cluster `-vf`, that is at the `-`. */
export function startOfWord({ text }: Line, token: Token): number {
  let { start } = token.word;
  if (token.kind !== "option" || token.form !== undefined) return start;
  while (start > 1 && !isSpace(string.byte(text, start - 1))) start--;
  return start;
}

/**
 * A text with and without quotes, with the likelier form first. A dry run tells which form works.
 */
export function spellingsOfValue(line: Line, text: string): string[] {
  const quoted = quoteOrEscape(text, line.dialect);
  const isOrdinary = text !== "" && !hasPattern(text, '[%s"\\]');
  return isOrdinary ? [text, quoted] : [quoted, text];
}

/**
 * The last byte at which a word can be added for `scope`. That is before the next subcommand, `--`,
 * the remainder or a greedy option, or else the end of the line.
 */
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
