// A line that has been read, to its end or to a cursor.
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
  /** The parsers that the line went through. */
  readonly scopes: readonly Scope[];
  /** The last of `scopes`. */
  readonly scope: Scope;
  readonly occurrences: ReadonlyLuaMap<Parameter, number>;
  /** The words for the last parser's positionals. */
  readonly positionalWords: readonly PositionalWordToken[];
  /** Whether any parser on the path has pairs or a bare option. */
  readonly hasUnprefixedOptions?: boolean;
  /** The option that would take the next value. */
  readonly pendingOption?: OptionToken;
  /** Where `--` stands, if it has been read. */
  readonly optionsEnd?: number;
  /** Whether a cluster ends in a value, as `-nx` does. */
  readonly hasClusterValue?: boolean;
  /** The remainder or a greedy option's value, once it has begun. `dashes` is a kept `--`, with the space after it. */
  readonly remainder?: {
    readonly parameter: Parameter;
    readonly word: Word;
    readonly dashes?: string;
  };
  /** The parser in which `--help` stood. */
  readonly helpScope?: Scope;
  /** The first problem. The walk goes on, since a later `--help` wins over it. */
  readonly problem?: Problem;
  readonly ignored?: IgnoredWord[];
  /** Whether an unknown option or subcommand has come, so that later words may be misread. */
  readonly isLost?: boolean;
}

export function partialIn(
  { scope, line, tokens }: Matches,
  values: PartialParse["values"],
  word?: Word,
): PartialParse {
  return { scope, line, tokens, word, values };
}

/** The chosen subcommands. */
export function pathOf(matches: Matches): string[] {
  const path: string[] = [];
  for (const depth of $range(2, matches.scopes.length)) {
    path.push(matches.scopes[depth - 1]?.name ?? "");
  }
  return path;
}

export function awaitsValue({ pendingOption }: Matches): boolean {
  return pendingOption !== undefined && lacksValue(pendingOption);
}

export function isInRawText({ remainder }: Matches): boolean {
  return remainder !== undefined && remainder.parameter.split !== true;
}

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

export const ALWAYS_FRESH_WORDS = 100;

/**
 * Whether the values that a function was shown after `then` tokens must be worked out again. On a
 * long line that waits until the line has doubled, since doing it for each word takes quadratic time.
 */
export function isStale(then: number, now: number): boolean {
  return now <= ALWAYS_FRESH_WORDS || now >= 2 * then;
}

export function ignoredTexts(ignored?: IgnoredWord[]): string[] | undefined {
  return ignored?.map((it) => it.word.text);
}
