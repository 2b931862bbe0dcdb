// Turns the tokens of a reading into values, in the order of the line.
import type { Namespace } from "../api/data";
import type { Choice } from "../api/options";
import { choiceText, hasChoice, listChoices, listOf } from "../definition/choices";
import type { Parameter } from "../definition/model";
import type { Problem } from "../errors/model";
import type { Reading, Scope, Token } from "../reader/model";
import { isNegation } from "../reader/options";
import { HELP_OPTION } from "../reader/scope";
import type * as Strings from "../text/strings";
import type * as Convert from "./convert";
import { copyOf, defaultsOf, store } from "./store";

/**
 * `strict` stops at the first wrong value. `tolerant` leaves wrong values out. `trusting` does
 * too, and asks no `choices` function: it is for the namespace that such a function gets.
 */
type Rigour = "strict" | "tolerant" | "trusting";

/** One call of `store`. */
export interface Step {
  readonly token: Token;
  readonly value: unknown;
}

interface Collection {
  readonly reading: Reading;
  readonly rigour: Rigour;
  readonly namespace: Namespace;
  /** What was stored, in order. It is kept only for a line with a custom action. */
  readonly steps?: Step[];
  /** The list that each parameter's current use is filling. */
  openLists?: LuaMap<Parameter, unknown[]>;
  /** Long lists of choices as sets, so that many words and many choices do not multiply. */
  choiceSets?: LuaMap<readonly Choice[], LuaSet<string>>;
  problem?: Problem;
}

const LONG_LIST = 32;

function record(collection: Collection, token: Token, value: unknown): void {
  store(collection.namespace, token.parameter as Parameter, value);
  collection.steps?.push({ token, value });
}

function scopeOf(reading: Reading, parameter: Parameter): Scope {
  for (const scope of reading.scopes) {
    if (scope.definition.parameterNamed.get(parameter.names[0] as string) === parameter)
      return scope;
  }
  return reading.scope;
}

function refuse(
  collection: Collection,
  kind: Problem["kind"],
  token: Token,
  found: string,
  detail?: string,
): void {
  const scope = scopeOf(collection.reading, token.parameter as Parameter);
  const knownValues = (): Namespace => collection.namespace;
  collection.problem ??= { kind, scope, token, found, detail, knownValues };
}

function isListed(collection: Collection, choices: readonly Choice[], text: string): boolean {
  if (choices.length < LONG_LIST) return hasChoice(choices, text);
  collection.choiceSets ??= new LuaMap();
  let set = collection.choiceSets.get(choices);
  if (set === undefined) {
    set = new LuaSet();
    for (const choice of choices) set.add(choiceText(choice));
    collection.choiceSets.set(choices, set);
  }
  return set.has(text);
}

function checkChoice(collection: Collection, token: Token, text: string): boolean {
  const parameter = token.parameter as Parameter;
  const choices = parameter.choices;
  if (choices === undefined) return true;
  if (typeof choices !== "function") {
    if (isListed(collection, listOf(choices), text)) return true;
    refuse(collection, "invalid_choice", token, text);
    return false;
  }
  if (collection.rigour === "trusting") return true;
  const known = (): Namespace => collection.namespace;
  const [list, failure] = listChoices(choices, parameter, "parsing", known, text);
  if (hasChoice(list, text)) return true;
  refuse(
    collection,
    failure === undefined ? "invalid_choice" : "author_error",
    token,
    text,
    failure,
  );
  return false;
}

function collectItem(collection: Collection, token: Token, text: string): void {
  const parameter = token.parameter as Parameter;
  if (!checkChoice(collection, token, text)) return;
  let value: unknown = text;
  if (parameter.type !== undefined) {
    const { convert } = require("./convert") as typeof Convert;
    const [converted, detail] = convert(parameter.type, text, token.word.quoting?.quote);
    if (converted === undefined) return refuse(collection, "invalid_value", token, text, detail);
    value = converted;
  }
  const list = collection.openLists?.get(parameter);
  if (list === undefined) record(collection, token, value);
  else list.push(value);
}

/** The value of an option that was given without one. */
function bareValueOf(token: Token): unknown {
  const parameter = token.parameter as Parameter;
  if (parameter.action === "store_false") return false;
  if (parameter.action === "store_true") return !isNegation(token);
  if (parameter.const !== undefined) return copyOf(parameter.const);
  return parameter.maxValues === 0 ? true : undefined;
}

function startUse(collection: Collection, token: Token): void {
  const parameter = token.parameter as Parameter;
  const isBare = token.valueCount === 0 && parameter.maxValues <= 1;
  if (isBare) {
    if (parameter.minValues === 0) record(collection, token, bareValueOf(token));
  } else if (parameter.action === "extend") {
    // Its values are stored one by one. This makes the list, in case there are none.
    record(collection, token, undefined);
  } else if (parameter.maxValues > 1 || parameter.separator !== undefined) {
    // Stored before it is filled, so that a `choices` function sees the items so far.
    const list: unknown[] = [];
    (collection.openLists ??= new LuaMap()).set(parameter, list);
    record(collection, token, list);
  }
}

function collectToken(collection: Collection, token: Token, parameter: Parameter): void {
  const { value, valueCount } = token;
  if (valueCount !== undefined) startUse(collection, token);
  if (value === undefined || valueCount === 0) return;
  if (parameter.separator === undefined) return collectItem(collection, token, value);
  if (value === "") return;
  const { splitAt } = require("../text/strings") as typeof Strings;
  for (const item of splitAt(value, parameter.separator)) {
    collectItem(collection, token, item);
    if (collection.problem !== undefined && collection.rigour === "strict") return;
  }
}

export function collect(reading: Reading, rigour: Rigour, steps?: Step[]): Collection {
  const collection: Collection = { reading, rigour, namespace: defaultsOf(reading.scopes), steps };
  for (const token of reading.tokens) {
    const parameter = token.parameter;
    if (parameter !== undefined && parameter !== HELP_OPTION) {
      collectToken(collection, token, parameter);
      if (collection.problem !== undefined && rigour === "strict") break;
    }
  }
  return collection;
}
