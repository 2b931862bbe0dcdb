// The reader's state while it walks, and the steps that change it.
import type { Namespace } from "../api/data-types";
import type { Draft, Parameter } from "../definition/definition-model";
import { loadSubcommand } from "../definition/lazy-subcommands";
import type { Line } from "../words/line";
import type { Word } from "../words/word";
import { shareWords } from "./positionals";
import type { Problem } from "./problems";
import { hasRoom, isStale, type Reading, soFarIn } from "./reading";
import { allowsUnknown, deepest, HELP_OPTION, isReplaceable, newScope, withDialect } from "./scope";
import {
  lacksValue,
  type OptionToken,
  type PairToken,
  type ParseSoFar,
  type PlainToken,
  type Purpose,
  type Scope,
  type Selector,
  standsForConst,
  type StrayToken,
  type Token,
} from "./tokens";
import { mayIgnore } from "./word-meaning";

/** Gives the values of a reading so far. Only a function that lists words needs them. */
export type ValuesOf = (reading: Reading) => Namespace;

export interface Walk extends Draft<Reading> {
  tokens: Token[];
  scopes: Scope[];
  uses: LuaMap<Parameter, number>;
  plain: Draft<PlainToken>[];
  openOption?: Draft<OptionToken>;
  readonly purpose: Purpose;
  readonly valuesOf: ValuesOf;
  /** The namespace that was last shown to a function. */
  recent?: { readonly tokenCount: number; readonly namespace: Namespace };
}

export function newWalk(scope: Scope, line: Line, purpose: Purpose, valuesOf: ValuesOf): Walk {
  return {
    line: withDialect(line, scope),
    purpose,
    valuesOf,
    tokens: [],
    scopes: [scope],
    scope,
    uses: new LuaMap(),
    plain: [],
    openOption: undefined,
    hasPlainOptions: deepest(scope, "hasPlainOptions"),
  };
}

export function soFarAt(walk: Walk, word: Word): ParseSoFar {
  const values = (): Namespace => {
    const count = walk.tokens.length;
    let recent = walk.recent;
    if (recent === undefined || isStale(recent.tokenCount, count)) {
      recent = { tokenCount: count, namespace: walk.valuesOf(walk) };
      walk.recent = recent;
    }
    return recent.namespace;
  };
  return soFarIn(walk, values, word);
}

export function report(walk: Walk, problem: Problem): void {
  walk.problem ??= problem;
}

/** Reports a word that nothing takes, or passes it over. Returns its token. */
export function takeSurplus(walk: Walk, word: Word, isFull: boolean): StrayToken {
  const { scope } = walk;
  const problem = { kind: "unexpected_argument", scope, word, isFull } as const;
  const isAfterDashes = word.start > (walk.optionsEnd ?? Infinity);
  const isPassedOver = isAfterDashes ? allowsUnknown(scope) : mayIgnore(scope, word);
  if (isPassedOver) (walk.passedOver ??= []).push(problem);
  else report(walk, problem);
  return { kind: "stray", word, isPassedOver };
}

export function countUse(walk: Walk, parameter: Parameter): number {
  const uses = (walk.uses.get(parameter) ?? 0) + 1;
  walk.uses.set(parameter, uses);
  return uses;
}

export function closeOption(walk: Walk, next?: Word): void {
  const token = walk.openOption;
  if (token === undefined) return;
  walk.openOption = undefined;
  if (lacksValue(token)) {
    const { scope, word } = token;
    report(walk, { kind: "missing_value", scope, word, token, next: next?.text });
  }
}

/** Ends a parser's part of the line: only now is it known which positional has which word. */
export function closeScope(walk: Walk, wordsToCome = 0): void {
  closeOption(walk);
  const { scope, plain, tokens } = walk;
  if (plain.length === 0) return;
  shareWords(walk, wordsToCome, tokens);
  for (const { index, word } of plain) {
    const token = tokens[index] as Token;
    if (token.kind === "plain") {
      tokens[index] = takeSurplus(walk, word, !hasRoom(walk));
    } else if (token.kind === "positional") {
      countUse(walk, token.parameter);
      if (lacksValue(token)) report(walk, { kind: "missing_value", scope, word, token });
    }
  }
}

/** Any option ends the values of the one before, and may end a positional's list. */
function pushOption(walk: Walk, token: OptionToken | PairToken | StrayToken): void {
  closeOption(walk, token.word);
  walk.tokens.push(token);
  const last = walk.plain[walk.plain.length - 1];
  if (last !== undefined) last.isBeforeOption = true;
}

export function takeOption(walk: Walk, token: OptionToken | PairToken): void {
  const { scope, word, parameter } = token;
  pushOption(walk, token);
  const uses = countUse(walk, parameter);
  if (token.kind === "option" && uses > parameter.maxUses && !isReplaceable(scope, parameter))
    report(walk, { kind: "too_many_uses", scope, word, token });

  if (token.kind === "option" && token.value === undefined) {
    if (parameter === HELP_OPTION) walk.helpScope ??= scope;
    if (parameter.maxValues > 0 && parameter.attached !== true) walk.openOption = token;
  } else if (token.kind === "option" && parameter.maxValues === 0) {
    report(walk, { kind: "unexpected_value", scope, word, token });
  } else if (!standsForConst(token) && (token.valueCount === 0 || lacksValue(token))) {
    // A value in the option's own word is its only one.
    report(walk, { kind: "missing_value", scope, word, token });
  }
}

export function takeOptionValue(walk: Walk, option: Draft<OptionToken>, word: Word): void {
  const { parameter, scope } = option;
  walk.tokens.push({ kind: "value", word, scope, parameter });
  option.valueCount++;
  if (option.valueCount === parameter.maxValues) walk.openOption = undefined;
}

export function takePlainWord(walk: Walk, word: Word): void {
  const index = walk.tokens.length;
  const token: PlainToken = { kind: "plain", word, index, isBeforeOption: false };
  walk.tokens.push(token);
  walk.plain.push(token);
}

/** Takes an unknown option or subcommand. Nobody can know what the words after it mean. */
export function takeUnknown(walk: Walk, token: StrayToken): void {
  const { word, name, meanings } = token;
  const scope = walk.scope;
  if (name !== undefined && meanings === undefined && mayIgnore(scope, word)) {
    (walk.passedOver ??= []).push({ kind: "unknown_option", scope, word, name });
    return pushOption(walk, { ...token, isPassedOver: true });
  }
  if (name === undefined) walk.tokens.push(token);
  else pushOption(walk, token);
  walk.isLost = true;
  if (meanings !== undefined) {
    report(walk, { kind: "ambiguous_name", scope, word, name: name ?? word.text, meanings });
  } else if (name === undefined) {
    report(walk, { kind: "unknown_subcommand", scope, word });
  } else {
    report(walk, { kind: "unknown_option", scope, word, name });
  }
}

export function enterSubcommand(walk: Walk, word: Word, selector: Selector): void {
  const { subcommand } = selector;
  closeScope(walk);
  const name = subcommand.choices === undefined ? subcommand.name : selector.word;
  const scope = newScope(subcommand, name, walk.scope);
  walk.scope = scope;
  walk.scopes.push(scope);
  walk.tokens.push({ kind: "subcommand", word });
  if (walk.plain.length > 0) walk.plain = [];

  const detail =
    subcommand.load === undefined || scope.isTrial === true
      ? undefined
      : loadSubcommand(subcommand);
  walk.hasPlainOptions ??= subcommand.hasPlainOptions;
  if (detail === undefined) return;
  walk.isLost = true;
  report(walk, { kind: "load_error", scope, word, detail });
}
