// The parser state, and the steps that change it. match-line.ts calls one step for each word:
// `--limit 3` is `takeOption`, then `takeOptionValue`.
import type { Namespace } from "../api/data-types";
import { loadSubcommand } from "../definition/lazy-subcommands";
import type { Draft, Parameter } from "../definition/model";
import type { Line } from "../tokenizer/line";
import type { Word } from "../tokenizer/word";
import { hasRoom, isStale, type Matches, partialParseOf } from "./matches";
import { mayIgnore } from "./meaning";
import { assignPositionals } from "./positionals";
import type { Problem } from "./problems";
import { allowsUnknown, deepest, HELP_OPTION, isReplaceable, newScope, withDialect } from "./scope";
import {
  lacksValue,
  type OptionToken,
  type PairToken,
  type PartialParse,
  type PositionalWordToken,
  type Purpose,
  type Scope,
  type Selector,
  standsForConst,
  type Token,
  type UnknownToken,
} from "./tokens";

/**
 * Computes the namespace of a partial parse, for a `choices` function. It is passed in, since
 * values.ts is a later stage than this file.
 */
export type ValuesOf = (matches: Matches) => Namespace;

export interface ParserState extends Draft<Matches> {
  tokens: Token[];
  scopes: Scope[];
  occurrences: LuaMap<Parameter, number>;
  positionalWords: Draft<PositionalWordToken>[];
  pendingOption?: Draft<OptionToken>;
  readonly purpose: Purpose;
  readonly valuesOf: ValuesOf;
  /** The namespace that a `choices` function was last given. */
  recent?: { readonly tokenCount: number; readonly namespace: Namespace };
}

export function newState(
  scope: Scope,
  line: Line,
  purpose: Purpose,
  valuesOf: ValuesOf,
): ParserState {
  return {
    line: withDialect(line, scope),
    purpose,
    valuesOf,
    tokens: [],
    scopes: [scope],
    scope,
    occurrences: new LuaMap(),
    positionalWords: [],
    pendingOption: undefined,
    hasUnprefixedOptions: deepest(scope, "hasUnprefixedOptions"),
  };
}

/** The partial parse that a `choices` function sees when it is asked about `word`. */
export function partialAt(state: ParserState, word: Word): PartialParse {
  const values = (): Namespace => {
    const count = state.tokens.length;
    let recent = state.recent;
    if (recent === undefined || isStale(recent.tokenCount, count)) {
      recent = { tokenCount: count, namespace: state.valuesOf(state) };
      state.recent = recent;
    }
    return recent.namespace;
  };
  return partialParseOf(state, values, word);
}

/** Records a problem, unless the line already has one. */
export function report(state: ParserState, problem: Problem): void {
  state.problem ??= problem;
}

/** Reports a word that nothing takes, or ignores it under `allow_unknown`. Returns its token. */
export function takeExtra(state: ParserState, word: Word, isFull: boolean): UnknownToken {
  const { scope } = state;
  const problem = { kind: "unexpected_argument", scope, word, isFull } as const;
  const isAfterDashes = word.start > (state.optionsEnd ?? Infinity);
  const isIgnored = isAfterDashes ? allowsUnknown(scope) : mayIgnore(scope, word);
  if (isIgnored) (state.ignored ??= []).push(problem);
  else report(state, problem);
  return { kind: "unknown", word, isIgnored };
}

export function countOccurrence(state: ParserState, parameter: Parameter): number {
  const occurrences = (state.occurrences.get(parameter) ?? 0) + 1;
  state.occurrences.set(parameter, occurrences);
  return occurrences;
}

/** Ends the pending option's values. `next` is the word that ends them, if any. */
export function closeOption(state: ParserState, next?: Word): void {
  const token = state.pendingOption;
  if (token === undefined) return;
  state.pendingOption = undefined;
  if (lacksValue(token)) {
    const { scope, word } = token;
    report(state, { kind: "missing_value", scope, word, token, next: next?.text });
  }
}

/** Ends a parser's part of the line. Only now is it known which positional has which word. */
export function closeScope(state: ParserState, wordsToCome = 0): void {
  closeOption(state);
  const { scope, positionalWords, tokens } = state;
  if (positionalWords.length === 0) return;
  assignPositionals(state, wordsToCome, tokens);
  for (const { index, word } of positionalWords) {
    const token = tokens[index] as Token;
    if (token.kind === "positional_word") {
      tokens[index] = takeExtra(state, word, !hasRoom(state));
    } else if (token.kind === "positional") {
      countOccurrence(state, token.parameter);
      if (lacksValue(token)) report(state, { kind: "missing_value", scope, word, token });
    }
  }
}

/** Any option ends the values of the pending option, and may end a positional's list. */
function pushOption(state: ParserState, token: OptionToken | PairToken | UnknownToken): void {
  closeOption(state, token.word);
  state.tokens.push(token);
  const last = state.positionalWords[state.positionalWords.length - 1];
  if (last !== undefined) last.isBeforeOption = true;
}

export function takeOption(state: ParserState, token: OptionToken | PairToken): void {
  const { scope, word, parameter } = token;
  pushOption(state, token);
  const occurrences = countOccurrence(state, parameter);
  if (
    token.kind === "option" &&
    occurrences > parameter.maxCount &&
    !isReplaceable(scope, parameter)
  )
    report(state, { kind: "too_many_uses", scope, word, token });

  if (token.kind === "option" && token.value === undefined) {
    // `--limit`: any values are in the next words.
    if (parameter === HELP_OPTION) state.helpScope ??= scope;
    if (parameter.maxValues > 0 && parameter.attached !== true) state.pendingOption = token;
  } else if (token.kind === "option" && parameter.maxValues === 0) {
    // `--force=yes`
    report(state, { kind: "unexpected_value", scope, word, token });
  } else if (!standsForConst(token) && (token.valueCount === 0 || lacksValue(token))) {
    // `--limit=`, or `--size=1` with `nargs = 2`. After an `=`, the next word is never a value.
    report(state, { kind: "missing_value", scope, word, token });
  }
}

export function takeOptionValue(state: ParserState, option: Draft<OptionToken>, word: Word): void {
  const { parameter, scope } = option;
  state.tokens.push({ kind: "value", word, scope, parameter });
  option.valueCount++;
  if (option.valueCount === parameter.maxValues) state.pendingOption = undefined;
}

export function takePositionalWord(state: ParserState, word: Word): void {
  const index = state.tokens.length;
  const token: PositionalWordToken = {
    kind: "positional_word",
    word,
    index,
    isBeforeOption: false,
  };
  state.tokens.push(token);
  state.positionalWords.push(token);
}

/**
 * Takes an unknown option, which has a `name`, or an unknown subcommand, which has none. With
 * `meanings`, the word is an ambiguous abbreviation.
 */
export function takeUnknown(state: ParserState, token: UnknownToken): void {
  const { word, name, meanings } = token;
  const scope = state.scope;
  if (name !== undefined && meanings === undefined && mayIgnore(scope, word)) {
    (state.ignored ??= []).push({ kind: "unknown_option", scope, word, name });
    return pushOption(state, { ...token, isIgnored: true });
  }
  if (name === undefined) state.tokens.push(token);
  else pushOption(state, token);
  state.isLost = true;
  if (meanings !== undefined) {
    report(state, { kind: "ambiguous_name", scope, word, name: name ?? word.text, meanings });
  } else if (name === undefined) {
    report(state, { kind: "unknown_subcommand", scope, word });
  } else {
    report(state, { kind: "unknown_option", scope, word, name });
  }
}

export function enterSubcommand(state: ParserState, word: Word, selector: Selector): void {
  const { subcommand } = selector;
  closeScope(state);
  const name = subcommand.choices === undefined ? subcommand.name : selector.word;
  const scope = newScope(subcommand, name, state.scope, word);
  state.scope = scope;
  state.scopes.push(scope);
  state.tokens.push({ kind: "subcommand", word });
  if (state.positionalWords.length > 0) state.positionalWords = [];

  // A lazy subcommand loads now, except in a dry run. `detail` is the error, if loading fails.
  const detail =
    subcommand.load === undefined || scope.isDryRun === true
      ? undefined
      : loadSubcommand(subcommand);
  state.hasUnprefixedOptions ??= subcommand.hasUnprefixedOptions;
  if (detail === undefined) return;
  state.isLost = true;
  report(state, { kind: "load_error", scope, word, detail });
}
