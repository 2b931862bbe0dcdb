// Turns tokens into a namespace: checks each value against its choices, converts it, and stores it.
// The line may be unfinished.
//
//   `--limit=3 a b`  ->  { limit = 3, files = { "a", "b" } }
import type { Namespace } from "../api/data-types";
import type { Choice } from "../api/key-types";
import {
  choiceText,
  hasChoice,
  indexWords,
  listOf,
  numbersIn,
  type WordIndex,
} from "../candidates/choices";
import type { Parameter } from "../definition/model";
import { numberFor, rejectionOf, separatorOf, valueTypeOf } from "../definition/types";
import {
  firstTokens,
  type PairFindings,
  type PairValues,
  putPairTables,
  type ShownTables,
  showTablesSoFar,
} from "../features/pairs/pair-tables";
import { leafTables } from "../features/pairs/tables";
import { splitItems } from "../tokenizer/items";
import { spellingFrom } from "../tokenizer/line";
import type { Word } from "../tokenizer/word";
import { listChoices } from "./choice-lists";
import { type Matches, partialParseOf } from "./matches";
import { tokensSupposing } from "./positionals";
import type { IgnoredWord, Problem } from "./problems";
import { deepest, HELP_OPTION, ignoresCase, isReplaceable } from "./scope";
import { copyOf, defaultsOf, type Store, store } from "./storing";
import {
  hasParameter,
  isBareWord,
  isNamed,
  isNegation,
  type OccurrenceToken,
  type ParameterToken,
  type PartialParse,
  standsForConst,
  type Token,
  type WordLists,
} from "./tokens";
import { choiceProblem, typeProblem } from "./value-problems";

/**
 * - "strict" stops at the first wrong value.
 * - "tolerant" leaves wrong values out.
 * - "trusting" also leaves them out, and calls a `choices` function only for `ignore_case`. It
 * builds the namespace that such a function gets.
 */
type Strictness = "strict" | "tolerant" | "trusting";

/** One call of `store`. */
export interface Step {
  readonly token: ParameterToken;
  readonly value: unknown;
}

/** The state of `collect`, and its result. */
export interface Collection extends Store {
  readonly matches: Matches;
  readonly strictness: Strictness;
  /** What was stored, in order. It is kept only for a line with a custom action. */
  readonly steps?: Step[];
  /** The list that each parameter's current occurrence is filling. */
  openLists?: LuaMap<Parameter, unknown[]>;
  /** Indexes of fixed choices, made when a list is long or `ignore_case` is set. */
  indexes?: LuaMap<Parameter, WordIndex<Choice>>;
  /** For each parameter with a fixed list, its choices that are numbers. */
  numbers?: LuaMap<Parameter, LuaSet<number>>;
  /** The values of the pairs so far. Nil unless a parser on the subcommand path takes pairs. */
  readonly pairValues?: PairValues;
  /** Set at the end, when the tables of pairs have been put into the namespace. */
  pairs?: PairFindings;
  readonly tokens: readonly Token[];
  /** How many tokens have been visited, including the current token. */
  count: number;
  /** The tables of pairs that a `choices` function was last given. */
  shown?: ShownTables;
  problem?: Problem;
}

/** A fixed list with this many choices gets an index. A shorter list is searched. */
const LONG_LIST = 32;

function record(collection: Collection, token: ParameterToken, value: unknown): void {
  if (token.kind === "pair") {
    collection.pairValues?.set(token, { value });
  } else {
    store(collection, token.parameter, value);
    collection.steps?.push({ token, value });
  }
}

/** The partial namespace, including the tables of pairs. */
function valuesIn(collection: Collection): Namespace {
  const { matches, tokens, count, pairValues, namespace } = collection;
  // Once `pairs` is set, the namespace already has its tables.
  if (pairValues === undefined || collection.pairs !== undefined) return namespace;
  const values = { ...namespace };
  collection.shown = showTablesSoFar(matches, tokens, count, pairValues, values, collection.shown);
  return values;
}

function partialFor(collection: Collection, token: ParameterToken): PartialParse {
  return partialParseOf(collection.matches, () => valuesIn(collection), token.word);
}

/** Finds a choice by its text, or else by that text in another case. */
function lookUp(
  collection: Collection,
  parameter: Parameter,
  list: readonly Choice[],
  text: string,
): Choice | undefined {
  const index = collection.indexes?.get(parameter) ?? indexWords(list, choiceText, () => true);
  if (typeof parameter.choices !== "function")
    (collection.indexes ??= new LuaMap()).set(parameter, index);
  return index(text);
}

/** Whether a text is another spelling of a numeric choice: `02` for 2. */
function isNumericChoice(
  collection: Collection,
  parameter: Parameter,
  list: readonly Choice[],
  text: string,
): boolean {
  const number = numberFor(parameter, text);
  if (number === undefined) return false;
  const numbers = collection.numbers?.get(parameter) ?? numbersIn(list);
  if (typeof parameter.choices !== "function")
    (collection.numbers ??= new LuaMap()).set(parameter, numbers);
  return numbers.has(number);
}

/**
 * Returns the declared spelling of a choice. If `text` is no choice, records the problem and
 * returns nil.
 */
function checkChoice(
  collection: Collection,
  token: ParameterToken,
  text: string,
): string | undefined {
  const { parameter } = token;
  const choices = parameter.choices;
  // The parser has already found a bare word among the choices.
  if (choices === undefined || isBareWord(token)) return text;
  const isFixed = typeof choices !== "function";
  const isAnyCase = ignoresCase(token.scope, parameter);
  if (!isFixed && !isAnyCase && collection.strictness === "trusting") return text;

  let list = isFixed ? listOf(choices) : [];
  let detail: string | undefined;
  if (!isFixed)
    [list, detail] = listChoices(
      choices,
      parameter,
      "parsing",
      partialFor(collection, token),
      text,
    );

  // Try the exact text, then the index, which ignores case, and then the text as a number.
  const isShort = !isFixed || list.length < LONG_LIST;
  if (isShort && hasChoice(list, text)) return text;
  const choice = !isShort || isAnyCase ? lookUp(collection, parameter, list, text) : undefined;
  if (choice !== undefined && (isAnyCase || choiceText(choice) === text)) return choiceText(choice);
  if (isNumericChoice(collection, parameter, list, text)) return text;
  collection.problem ??= choiceProblem(
    collection.matches,
    partialFor(collection, token),
    token,
    text,
    detail,
  );
  return undefined;
}

function dashesOf(token: ParameterToken): string | undefined {
  return token.kind === "positional" ? token.dashes : undefined;
}

/** Puts a kept `--` back in front of raw text. That comes last, since `--` is not converted. */
function withDashes(token: ParameterToken, value: unknown): unknown {
  const dashes = dashesOf(token);
  if (dashes === undefined || typeof value !== "string" || token.parameter.action === "extend")
    return value;
  return dashes + value;
}

/** Checks, converts and stores one value. `position` is the byte of its word at which it starts. */
function collectItem(
  collection: Collection,
  token: ParameterToken,
  typed: string,
  position: number,
): void {
  const { parameter, word } = token;
  const { line } = collection.matches;
  const text = checkChoice(collection, token, typed);
  if (text === undefined) return;

  const spelling = spellingFrom(line, word, position, text.length);
  const [value, wrongType] = valueTypeOf(parameter).convert(text, spelling, parameter);
  const valueProblem = wrongType ?? (parameter.validate && rejectionOf(parameter, value));
  const list = collection.openLists?.get(parameter);
  if (valueProblem !== undefined) {
    collection.problem ??= typeProblem(
      collection.matches,
      partialFor(collection, token),
      token,
      text,
      position,
      valueProblem,
    );
  } else if (value !== undefined || token.kind === "pair") {
    if (list === undefined) record(collection, token, withDashes(token, value));
    else list.push(value);
  } else if (list !== undefined || parameter.action === "append" || parameter.action === "extend") {
    // The literal `nil` cannot be an item of a list.
    collection.problem ??= {
      kind: "invalid_literal",
      scope: token.scope,
      word,
      token,
      variant: "nil",
    };
  } else if (
    isReplaceable(token.scope, parameter) &&
    (collection.matches.occurrences.get(parameter) ?? 0) > 1
  ) {
    // Under `allow_repeats`, `width=3 width=nil` restores the default.
    collection.namespace[parameter.destination] = defaultsOf(collection.matches)[
      parameter.destination
    ];
  }
}

/** The value of an occurrence that has no value word, such as `--force` or a kept `--`. */
function valueWhenAlone(token: OccurrenceToken): unknown {
  const { parameter } = token;
  if (dashesOf(token) !== undefined) return "--";
  if (parameter.action === "store_false") return false;
  if (parameter.action === "store_true") return !isNegation(token);
  if (parameter.const !== undefined) return copyOf(parameter.const);
  return parameter.maxValues === 0 ? true : undefined;
}

/** Stores what an occurrence gives before its values: a flag's value, or a list to fill. */
function startOccurrence(collection: Collection, token: OccurrenceToken): void {
  const { parameter } = token;
  const hasNoValue = token.valueCount === 0 && parameter.maxValues <= 1;
  if (hasNoValue) {
    if (parameter.minValues === 0 || standsForConst(token))
      record(collection, token, valueWhenAlone(token));
  } else if (parameter.action === "extend") {
    // The values are stored one by one. This call makes the list, in case there are no values.
    record(collection, token, dashesOf(token) === undefined ? undefined : "--");
  } else if (parameter.maxValues > 1 || parameter.separator !== undefined) {
    // The list is stored before it is filled, so that a `choices` function sees the earlier items.
    const list: unknown[] = dashesOf(token) === undefined ? [] : ["--"];
    (collection.openLists ??= new LuaMap()).set(parameter, list);
    if (token.kind === "pair") leafTables.add(list);
    record(collection, token, list);
  }
}

function collectToken(collection: Collection, token: ParameterToken): void {
  const { parameter } = token;
  if (token.kind !== "value") startOccurrence(collection, token);
  const value = isNamed(token) ? token.value : token.word.text;
  if (value === undefined || (token.kind !== "value" && token.valueCount === 0)) return;
  const position = token.word.text.length - value.length + 1;
  const separator = separatorOf(parameter);
  if (separator === undefined || isBareWord(token))
    return collectItem(collection, token, value, position);
  if (value === "") return;

  // With `separator = ","`, `--tags=a,b` has two items.
  for (const item of splitItems(value, separator)) {
    collectItem(collection, token, item.text, position + item.start - 1);
    if (collection.problem !== undefined && collection.strictness === "strict") return;
  }
}

/** Builds the namespace. `tokens` are `matches.tokens`, a part of them, or `tokensSupposing(…)`. */
export function collect(
  matches: Matches,
  tokens: readonly Token[],
  strictness: Strictness,
  steps?: Step[],
): Collection {
  const namespace = defaultsOf(matches);
  const pairValues: PairValues | undefined = deepest(matches.scope, "pairs") && new LuaMap();
  const collection: Collection = {
    matches,
    strictness,
    namespace,
    steps,
    pairValues,
    tokens,
    count: 0,
  };
  for (const token of tokens) {
    collection.count++;
    if (hasParameter(token) && token.parameter !== HELP_OPTION) {
      collectToken(collection, token);
      if (collection.problem !== undefined && strictness === "strict") break;
    }
  }
  if (pairValues !== undefined) {
    const isCutShort = collection.problem !== undefined && strictness === "strict";
    const accepted = isCutShort ? firstTokens(tokens, collection.count - 1) : tokens;
    collection.pairs = putPairTables(matches, accepted, pairValues, namespace);
    collection.problem = collection.pairs.problem ?? collection.problem;
  }
  return collection;
}

/**
 * A partial parse, whose values are computed once and on demand. `coming` is how many more
 * positional words to suppose. `unfinished` is a token for what is already typed at the cursor.
 */
export function partialParse(
  matches: Matches,
  word?: Word,
  coming = 0,
  unfinished?: Token,
): PartialParse {
  let namespace: Namespace | undefined;
  const values = (): Namespace => {
    if (namespace === undefined) {
      const tokens = tokensSupposing(matches, coming);
      if (unfinished !== undefined) tokens.push(unfinished);
      namespace = collect(matches, tokens, "trusting").namespace;
    }
    return namespace;
  };
  return partialParseOf(matches, values, word);
}

/** The `ValuesOf` function that the parser needs for subcommands and bare words with `choices`. */
export function partialValues(matches: Matches): Namespace {
  return partialParse(matches).values();
}

/** The lists at a cursor, where `word` is being typed. */
export function listsAtCursor(matches: Matches, word?: Word): WordLists {
  return { partial: partialParse(matches, word), purpose: "auto_completing" };
}

/** All the words that `allow_unknown` has ignored, in the order of the line. */
export function allIgnored(matches: Matches, pairs?: PairFindings): IgnoredWord[] | undefined {
  if (matches.ignored === undefined && pairs?.ignored[0] === undefined) return undefined;
  const all = (matches.ignored ?? []).concat(pairs?.ignored ?? []);
  table.sort(all, (one, other) => one.word.start < other.word.start);
  return all;
}
