// The tokens that the reader makes of a line's words, and the scopes that they stand in.
import type { Namespace } from "../api/data-types";
import type { Answer, AnswerCache } from "../candidates/choice-functions";
import type { WordIndex } from "../candidates/choices";
import { type Definition, isNameless, type Parameter } from "../definition/model";
import { type BareWord, fixedBareWordsOf } from "../features/pairs/bare-words";
import type { Line } from "../tokenizer/line";
import type { Word } from "../tokenizer/word";
import { isKeyName } from "../util/names";

/** What a command knows about its line. A line that is only parsed has none. */
export interface CommandContext {
  /** A plugin's tests may call a command's callback with any of these left out. */
  readonly name?: string;
  readonly bang?: boolean;
  /** The number of addresses. */
  readonly range?: number;
  /** Answers that the author's functions have given, kept while the command line is open. */
  readonly cache?: AnswerCache;
}

/** Why a line is being read. */
export type Purpose = "parsing" | "auto_completing" | "help_message" | "error_message";

/** A parser on the path of a line. */
export interface Scope {
  readonly definition: Definition;
  readonly parent?: Scope;
  /** The command's name, or the subcommand's entry in `path`. */
  readonly name?: string;
  /** The word that has entered the subcommand. */
  readonly word?: Word;
  readonly command?: CommandContext;
  /** Whether the line is only being tried, so that nothing may load. */
  readonly isDryRun?: boolean;
  /** On the top scope: what authors' functions have answered for this line, kept for its trials. */
  answers?: LuaMap<Parameter | Definition, LuaMap<string | false, Answer>>;
  /** For `win.`: the names of the declared keys that start so. It is filled when it is first needed. */
  keysBelow?: LuaMap<string, string[]>;
  /** The options that have bare words. It is filled when it is first needed. */
  bareOptions?: Parameter[];
  /** The bare words that no function lists. It is filled when it is first needed. */
  findBareWord?: WordIndex<BareWord>;
}

interface Assigned {
  readonly word: Word;
  readonly parameter: Parameter;
  /** The parser in whose part of the line it stands. */
  readonly scope: Scope;
}

/** An option, or one option of a cluster. */
export interface OptionToken extends Assigned {
  readonly kind: "option";
  /** Its name, in full. */
  readonly name: string;
  /** The value in its own word. */
  readonly value?: string;
  readonly valueCount: number;
  /** How it was given, if not by its name: as a bare word, or as a leaf in another word's table. */
  readonly form?: "bare" | "leaf";
}

/** A `key=value` word whose key is not declared. Its name has the `=`. */
export interface PairToken extends Assigned {
  readonly kind: "pair";
  readonly name: string;
  readonly value: string;
  readonly valueCount: number;
}

/** The first word of a use of a positional, or of the remainder. */
export interface PositionalToken extends Assigned {
  readonly kind: "positional";
  /** A remainder's kept `--`. With no word after that, the token is the `--` and has no value. */
  readonly dashes?: string;
  readonly valueCount: number;
}

/** One more value for the latest use of its parameter. */
export interface ValueToken extends Assigned {
  readonly kind: "value";
}

/** A word for the positionals. Which of them has it depends on how many words follow. */
export interface PositionalWordToken {
  readonly kind: "positional_word";
  readonly word: Word;
  /** Its place among the tokens. */
  readonly index: number;
  /** Whether an option stands between it and the next plain word. */
  readonly isBeforeOption: boolean;
}

interface SubcommandToken {
  readonly kind: "subcommand";
  readonly word: Word;
}

/** A word that nothing takes. If it looks like an option, it has a name. */
export interface UnknownToken {
  readonly kind: "unknown";
  readonly word: Word;
  readonly name?: string;
  readonly value?: string;
  /** Whether `allow_unknown` lets the line run without it. */
  readonly isIgnored?: boolean;
  /** The names that an ambiguous abbreviation could stand for. */
  readonly meanings?: readonly string[];
}

/** Starts a use of a parameter. */
export type OccurrenceToken = OptionToken | PairToken | PositionalToken;
export type ParameterToken = OccurrenceToken | ValueToken;
export type Token = ParameterToken | PositionalWordToken | SubcommandToken | UnknownToken;

/** What a word may be as an option. `options` are all those of a cluster such as `-vnx`. */
export type OptionMatch =
  OptionToken | UnknownToken | { readonly kind: "cluster"; readonly options: OptionToken[] };

/** The line so far, for an author's function that lists words. */
export interface PartialParse {
  readonly scope: Scope;
  readonly line: Line;
  readonly tokens: readonly Token[];
  /** The word that is being checked or completed. */
  readonly word?: Word;
  /** Works out the namespace so far. That runs converters, so it waits until a function needs it. */
  readonly values: (this: void) => Namespace;
}

/** `--name=` has no value; `--name=""` has. */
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

/** Whether a token has a name, and so any value in its own word. */
export function isNamed(token: Token): token is OptionToken | PairToken {
  return token.kind === "option" || token.kind === "pair";
}

export function lacksValue(occurrence: OccurrenceToken): boolean {
  return occurrence.valueCount < occurrence.parameter.minValues;
}

/** Whether an option was typed in its `--no-` form. */
export function isNegation(token: ParameterToken): boolean {
  const negations = token.parameter.negations;
  return negations !== undefined && isNamed(token) && negations.includes(token.name);
}

/** The name under which a parameter was typed, or else its first. */
export function typedName(token: ParameterToken): string {
  if (isNameless(token.parameter)) return token.word.text;
  return isNamed(token) ? token.name : token.parameter.names[0];
}

/** A word that selects a subcommand. */
export interface Selector {
  readonly word: string;
  readonly subcommand: Definition;
  readonly help?: string;
}

/** What authors' functions list at one place on a line. Each field is filled when it is first needed. */
export interface WordLists {
  readonly partial: PartialParse;
  readonly purpose: Purpose;
  readonly isForOneWord?: boolean;
  bareWords?: BareWord[];
  findBareWord?: WordIndex<BareWord>;
  selectors?: Selector[];
  findSelector?: WordIndex<Selector>;
}

/** Gives the lists that a word is looked up in. If it gives nil, no author's function is asked. */
export type ListsFor = (word: Word) => WordLists | undefined;

export function isBareWord(token: Token): boolean {
  return token.kind === "option" && token.form === "bare";
}

/** Whether it is a `key=` with nothing after it, for which the author has given a value. */
export function standsForConst(token: OccurrenceToken): boolean {
  return (
    token.valueCount === 0 &&
    token.parameter.const !== undefined &&
    isNamed(token) &&
    isKeyName(token.name)
  );
}

/** Whether it is a declared key that stands inside another word's table. */
export function isLeafToken(token: Token | undefined): boolean {
  return token?.kind === "option" && token.form === "leaf";
}

/** What a user is told that a parameter is called. For one with no name, that is its words. */
export function shownName(parameter: Parameter): string {
  if (!isNameless(parameter)) return parameter.names[0];
  const words = fixedBareWordsOf(parameter).map((it) => it.word);
  return words.length > 0 ? words.join("|") : (parameter.value_hint ?? "WORD");
}
