// The result of parsing a line, to its end or to a cursor, and simple queries about that result.
import type { Parameter } from "../definition/model";
import type { Line } from "../tokenizer/line";
import type { Word } from "../tokenizer/word";
import type { IgnoredWord, Problem } from "./problems";
import {
  lacksValue,
  type OptionToken,
  type PartialParse,
  type PositionalWordToken,
  type Scope,
  type Token,
} from "./tokens";

export interface Matches {
  readonly line: Line;
  readonly tokens: readonly Token[];
  /** One scope for the command, and one for each subcommand that the line entered. */
  readonly scopes: readonly Scope[];
  /** The last of `scopes`. */
  readonly scope: Scope;
  /** How many times each parameter was given: `-v -v` gives 2. */
  readonly occurrences: ReadonlyLuaMap<Parameter, number>;
  /** The words for the positionals of the last scope. */
  readonly positionalWords: readonly PositionalWordToken[];
  /** Whether a word with no prefix may be an option here, as `a=1` or the bare word `left` may. */
  readonly hasUnprefixedOptions?: boolean;
  /** The option that would take the next value. */
  readonly pendingOption?: OptionToken;
  /** The byte at which `--` starts, if the line has `--`. */
  readonly optionsEnd?: number;
  /** Whether a cluster ends in a value, as `-nx` does if `x` is the value of `-n`. */
  readonly hasClusterValue?: boolean;
  /** The remainder, or a greedy option's value, once it has started. */
  readonly remainder?: {
    readonly parameter: Parameter;
    readonly word: Word;
    /** A `--` that `dashes = "keep"` keeps, with the white space after it. */
    readonly dashes?: string;
  };
  /** The scope in which `--help` was typed. */
  readonly helpScope?: Scope;
  /** The first problem. Parsing continues after it, since a later `--help` takes precedence. */
  readonly problem?: Problem;
  /** The words that `allow_unknown` ignores. */
  readonly ignored?: IgnoredWord[];
  /** Whether an unknown option or subcommand has made the meaning of later words uncertain. */
  readonly isLost?: boolean;
}

/** What a `choices` function is shown of a line: its tokens, and the `word` that it is asked about. */
export function partialParseOf(
  { scope, line, tokens }: Matches,
  values: PartialParse["values"],
  word?: Word,
): PartialParse {
  return { scope, line, tokens, word, values };
}

/** The names of the chosen subcommands: `remote add x` gives `{ "remote", "add" }`. */
export function pathOf(matches: Matches): string[] {
  const path: string[] = [];
  for (const depth of $range(2, matches.scopes.length)) {
    path.push(matches.scopes[depth - 1]?.name ?? "");
  }
  return path;
}

/** Whether the pending option still needs a value, as it does after `--limit`. */
export function awaitsValue({ pendingOption }: Matches): boolean {
  return pendingOption !== undefined && lacksValue(pendingOption);
}

/** Whether the rest of the line is taken as typed, without being split into words. */
export function isInRawText({ remainder }: Matches): boolean {
  return remainder !== undefined && remainder.parameter.split !== true;
}

/** Whether the positionals can take another word. */
export function hasRoom({ positionalWords, scope }: Matches): boolean {
  return positionalWords.length < scope.definition.maxWords;
}

/** Whether a word that names a subcommand would enter it here. */
export function mayEnterSubcommand(matches: Matches): boolean {
  const { definition } = matches.scope;
  return (
    matches.positionalWords.length >= definition.minWords &&
    definition.hasSubcommands &&
    !awaitsValue(matches)
  );
}

/** Up to this many tokens, a `choices` function always sees an up-to-date namespace. */
export const SHORT_LINE_TOKENS = 100;

/**
 * Whether to compute a `choices` function's namespace again, now that the line has `count` tokens
 * instead of `oldCount`. A short line always does. A long line waits until the count has doubled,
 * since doing it for each word takes quadratic time.
 */
export function isStale(oldCount: number, count: number): boolean {
  return count <= SHORT_LINE_TOKENS || count >= 2 * oldCount;
}

export function ignoredTexts(ignored?: IgnoredWord[]): string[] | undefined {
  return ignored?.map((it) => it.word.text);
}
