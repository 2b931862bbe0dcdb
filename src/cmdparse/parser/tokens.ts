// The parser's data types: the tokens that it makes from words, and the scopes that they belong to.
// Simple queries about a token follow the types.
//
//   `--limit 3`  ->  an "option" token and a "value" token
//   `--limit=3`  ->  one "option" token, with `value = "3"`
import type { Namespace } from "../api/data-types";
import type { Answer, AnswerCache } from "../candidates/choice-functions";
import type { WordIndex } from "../candidates/choices";
import { type Definition, isNameless, type Parameter } from "../definition/model";
import { type BareWord, fixedBareWordsOf } from "../features/pairs/bare-words";
import type { CommandAttributes } from "../api/call-options";
import type { Line } from "../tokenizer/line";
import type { Word } from "../tokenizer/word";
import { isKeyName } from "../util/names";

/** What a command knows about its line. A line that is only parsed has no context. */
export interface CommandContext {
  /** A plugin's tests may call a command's callback with any of these left out. */
  readonly name?: string;
  readonly bang?: boolean;
  /** The number of addresses. */
  readonly range?: number;
  /**
   * The attributes that the author passed to `create_user_command()`. If they have no `range` or
   * `bang`, Neovim may let a range or a bang through that no parser wants.
   */
  readonly attributes?: CommandAttributes;
  /** Answers that the author's functions have given, kept while the command line is open. */
  readonly cache?: AnswerCache;
}

/** Why a line is being parsed. A `choices` function gets this in `data.contexts`. */
export type Purpose = "parsing" | "auto_completing" | "help_message" | "error_message";

/** A parser on the subcommand path of a line. */
export interface Scope {
  readonly definition: Definition;
  readonly parent?: Scope;
  /** The command's name, or the subcommand's entry in `path`. */
  readonly name?: string;
  /** The word that selected the subcommand. */
  readonly word?: Word;
  readonly command?: CommandContext;
  /** Whether the line is a dry run, in which no lazy subcommand may load. */
  readonly isDryRun?: boolean;
  /** On the top scope only: what `choices` functions answered for this line, for its dry runs. */
  answers?: LuaMap<Parameter | Definition, LuaMap<string | false, Answer>>;
  /** On the top scope only: whether a list from the help may stand in for a `choices` function. */
  readonly reusesHelpLists?: boolean;
  /** A cache of the declared keys by their start: "win." gives `win.side=` and `win.size=`. */
  keysBelow?: LuaMap<string, string[]>;
  /** A cache of the options that have bare words. */
  bareOptions?: Parameter[];
  /** A cached index of the bare words that do not come from a function. */
  findBareWord?: WordIndex<BareWord>;
}

/** A word that has been matched to a parameter. */
interface Assigned {
  readonly word: Word;
  readonly parameter: Parameter;
  /** The parser whose part of the line has the word. */
  readonly scope: Scope;
}

/** An option, or one option of a cluster. */
export interface OptionToken extends Assigned {
  readonly kind: "option";
  /** The full name, even if the user typed an abbreviation. */
  readonly name: string;
  /** The value inside the option's own word: "3" in `--limit=3`. */
  readonly value?: string;
  readonly valueCount: number;
  /** Set if the option was given as a bare word (`left`), or as a leaf (`win={ side = left }`). */
  readonly form?: "bare" | "leaf";
}

/** A `key=value` word whose key is not declared. For `width=3`, `name` is "width=". */
export interface PairToken extends Assigned {
  readonly kind: "pair";
  readonly name: string;
  readonly value: string;
  readonly valueCount: number;
}

/** The first word of an occurrence of a positional, or of the remainder. */
export interface PositionalToken extends Assigned {
  readonly kind: "positional";
  /** A remainder's kept `--`. If no word follows, the token is the `--` itself and has no value. */
  readonly dashes?: string;
  readonly valueCount: number;
}

/** One more value for the latest occurrence of its parameter. */
export interface ValueToken extends Assigned {
  readonly kind: "value";
}

/** A word for the positionals, until positionals.ts decides which positional takes it. */
export interface PositionalWordToken {
  readonly kind: "positional_word";
  readonly word: Word;
  /** The token's 0-based index in `tokens`. */
  readonly index: number;
  /** Whether an option comes before the next positional word, as for `a` in `a --flag b`. */
  readonly isBeforeOption: boolean;
}

interface SubcommandToken {
  readonly kind: "subcommand";
  readonly word: Word;
}

/** A word that nothing takes. It has a `name` if it looks like an option, as `--nope` does. */
export interface UnknownToken {
  readonly kind: "unknown";
  readonly word: Word;
  readonly name?: string;
  readonly value?: string;
  /** Whether `allow_unknown` lets the line run without this word. */
  readonly isIgnored?: boolean;
  /** The names that an ambiguous abbreviation could stand for. */
  readonly meanings?: readonly string[];
}

/** A token that starts an occurrence of a parameter. */
export type OccurrenceToken = OptionToken | PairToken | PositionalToken;
export type ParameterToken = OccurrenceToken | ValueToken;
export type Token = ParameterToken | PositionalWordToken | SubcommandToken | UnknownToken;

/** A word that was matched as an option. A cluster such as `-vnx` has one token for each option. */
export type OptionMatch =
  OptionToken | UnknownToken | { readonly kind: "cluster"; readonly options: OptionToken[] };

/** The part of a line that has been parsed, for a `choices` or `complete` function. */
export interface PartialParse {
  readonly scope: Scope;
  readonly line: Line;
  readonly tokens: readonly Token[];
  /** The word that is being checked or completed. */
  readonly word?: Word;
  /** Computes the partial namespace. That runs converters, so it is done only on demand. */
  readonly values: (this: void) => Namespace;
}

/** A word that selects a subcommand. */
export interface Selector {
  readonly word: string;
  readonly subcommand: Definition;
  readonly help?: string;
}

/**
 * The words that `choices` functions list at one place on a line. The last four fields are caches.
 */
export interface WordLists {
  readonly partial: PartialParse;
  readonly purpose: Purpose;
  /** Whether the lists serve only one word, so that an index is not worth building. */
  readonly isForOneWord?: boolean;
  bareWords?: BareWord[];
  findBareWord?: WordIndex<BareWord>;
  selectors?: Selector[];
  findSelector?: WordIndex<Selector>;
}

/** Gives the lists in which to look up a word. If it gives nil, no `choices` function is called. */
export type ListsFor = (word: Word) => WordLists | undefined;

/** `--name=` has no value, but `--name=""` has an empty value. */
export function isValueGiven(word: Word, value: string): boolean {
  return value !== "" || word.quoting?.offset === word.text.length;
}

export function optionToken(
  scope: Scope,
  word: Word,
  parameter: Parameter,
  name: string,
  value?: string,
): OptionToken {
  const hasValue = value !== undefined && isValueGiven(word, value);
  const valueCount = hasValue && parameter.maxValues > 0 ? 1 : 0;
  return { kind: "option", word, scope, parameter, name, value, valueCount };
}

export function nothingParsed(scope: Scope): PartialParse {
  return { scope, line: { text: "" }, tokens: [], values: () => ({}) };
}

export function hasParameter(token: Token): token is ParameterToken {
  const kind = token.kind;
  return kind === "option" || kind === "positional" || kind === "value" || kind === "pair";
}

/** Whether a token is an option or a pair, and so can have a value inside its word. */
export function isNamed(token: Token): token is OptionToken | PairToken {
  return token.kind === "option" || token.kind === "pair";
}

export function isBareWord(token: Token): boolean {
  return token.kind === "option" && token.form === "bare";
}

/** Whether a token is a declared key inside a table, as `win.side=` is in `win={ side = left }`. */
export function isLeafToken(token: Token | undefined): boolean {
  return token?.kind === "option" && token.form === "leaf";
}

export function lacksValue(occurrence: OccurrenceToken): boolean {
  return occurrence.valueCount < occurrence.parameter.minValues;
}

/** Whether an option was typed in its `--no-` form. */
export function isNegation(token: ParameterToken): boolean {
  const negations = token.parameter.negations;
  return negations !== undefined && isNamed(token) && negations.includes(token.name);
}

/** The name that the user typed for a parameter, or else the parameter's first name. */
export function typedName(token: ParameterToken): string {
  if (isNameless(token.parameter)) return token.word.text;
  return isNamed(token) ? token.name : token.parameter.names[0];
}

/** Whether a token is a `key=` with no value, whose parameter has a `const` to use instead. */
export function standsForConst(token: OccurrenceToken): boolean {
  return (
    token.valueCount === 0 &&
    token.parameter.const !== undefined &&
    isNamed(token) &&
    isKeyName(token.name)
  );
}

/** A parameter's name in messages. An option with `bare = "only"` shows its words: `open|close`. */
export function shownName(parameter: Parameter): string {
  if (!isNameless(parameter)) return parameter.names[0];
  const words = fixedBareWordsOf(parameter).map((it) => it.word);
  return words.length > 0 ? words.join("|") : (parameter.value_hint ?? "WORD");
}
