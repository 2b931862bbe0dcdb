// Turns the table given to `add_parameter` into a checked parameter.
import type { ActionName, ParameterOptions } from "../api/options";
import { ANY_TYPE, checkChoices, checkKeys, checkStrings, checkTable } from "./checks";
import { mistake, unwrapCallable, type KeyTypes } from "./checks";
import type { Parameter } from "./model";
import { bareName, isKeyName, isOptionName } from "./names";
import type * as Refinements from "./refinements";

const KEY_TYPES: KeyTypes = {
  1: "string or table",
  name: "string or table",
  names: "string or table",
  destination: "string",
  nargs: "number or string",
  count: "number or string",
  action: "string or function",
  type: "string or function",
  choices: "table, string or function",
  complete: "table, string or function",
  required: "boolean",
  default: ANY_TYPE,
  const: ANY_TYPE,
  help: "string",
  value_hint: "string",
  negatable: "boolean",
  separator: "string",
  conflicts: "table",
  requires: "table",
  inherited: "boolean",
  hidden: "boolean",
  deprecated: "string",
};

interface ActionTraits {
  readonly takesNoValue?: boolean;
  readonly repeats?: boolean;
  readonly default?: boolean;
}

const ACTIONS: Readonly<Record<ActionName, ActionTraits>> = {
  store: {},
  store_true: { takesNoValue: true, default: false },
  store_false: { takesNoValue: true, default: true },
  store_const: { takesNoValue: true },
  count: { takesNoValue: true, repeats: true },
  append: { repeats: true },
  extend: { repeats: true },
};

const TYPES: Readonly<Record<string, true>> = {
  string: true,
  number: true,
  integer: true,
  boolean: true,
  file: true,
  directory: true,
};

const REMAINDER = "...";

function refuse(name: string | undefined, problem: string): never {
  mistake("parameter", name, problem);
}

function isWhole(value: unknown, least: number): value is number {
  return typeof value === "number" && value >= least && value % 1 === 0;
}

function namesOf(options: ParameterOptions): [string, ...string[]] {
  const given = options.names ?? options.name ?? options[1];
  if (typeof given === "string" && given !== "") return [given];
  if (type(given) !== "table" || given?.length === 0) refuse(undefined, "it needs a name");
  const list = given as readonly string[];
  return checkStrings(list, "names", "parameter", list[0]) as [string, ...string[]];
}

function kindOf(names: readonly [string, ...string[]], nargs: unknown): Parameter["kind"] {
  const isOption = isOptionName(names[0]);
  for (const name of names) {
    if (isOptionName(name) !== isOption) {
      refuse(names[0], `positional and option names cannot be mixed, as with "${name}"`);
    }
    if (isOption && nargs !== REMAINDER) {
      const [untypable] = string.find(string.sub(name, 1, -2), "[= \t-\r]");
      const [badEnd] = string.find(name, "^[^\"'=].*[^ \t-\r]$");
      if (untypable !== undefined || (badEnd === undefined && name.length > 1) || name === "--") {
        refuse(name, "this name cannot be typed as an option");
      }
    }
  }
  if (nargs === REMAINDER) return "remainder";
  return isOption ? "option" : "positional";
}

function valueRange(name: string, nargs: unknown): LuaMultiReturn<[number, number]> {
  if (isWhole(nargs, 0)) return $multi(nargs, nargs);
  if (nargs === "?" || nargs === REMAINDER) return $multi(0, 1);
  if (nargs === "*") return $multi(0, Infinity);
  if (nargs === "+") return $multi(1, Infinity);
  refuse(name, `unknown nargs ${tostring(nargs)}; use a whole number, "?", "*", "+" or REMAINDER`);
}

function traitsOf(name: string, action: Parameter["action"]): ActionTraits {
  if (typeof action !== "string") return ACTIONS.store;
  const known = "store, store_true, store_false, store_const, count, append, extend";
  const traits = ACTIONS[action] as ActionTraits | undefined;
  return traits ?? refuse(name, `unknown action "${action}"; use ${known} or a function`);
}

/** The value of an absent parameter. */
function defaultOf(options: ParameterOptions, kind: string, traits: ActionTraits): unknown {
  if (options.default !== undefined || options.negatable === true) return options.default;
  if (kind === "remainder") return "";
  if (kind === "positional" && options.nargs === "*") return [];
  return traits.default;
}

/** Refuses the keys that are each right but do not go together. */
function checkCombination(parameter: Parameter, options: ParameterOptions, name: string): void {
  const { action, choices, kind, maxValues } = parameter;
  if (options.default !== undefined && options.required === true) {
    refuse(name, "a default cannot go with required = true");
  }
  if (traitsOf(name, action).takesNoValue === true) {
    const what = action as string;
    if (kind !== "option") refuse(name, `action "${what}" is for options, not positionals`);
    if (maxValues !== 0) refuse(name, `action "${what}" takes no value, so nargs must be 0`);
    if (choices !== undefined) refuse(name, `action "${what}" takes no value, so no choices`);
  }
  if (maxValues === 0 && kind !== "option") refuse(name, "a positional cannot have nargs = 0");
  if (maxValues === 0 || parameter.minValues > 1) {
    for (const key of parameter.names) {
      if (isKeyName(key)) refuse(key, "a key=value option takes its one value in the same word");
    }
  }
  const mayBeCallback = action === "store_const" || typeof action === "function";
  if (parameter.destination === "execute" && !mayBeCallback) {
    refuse(name, 'the namespace keeps the callback under "execute"; set another destination');
  }
}

function isRefined(options: ParameterOptions): boolean {
  const { complete, separator, conflicts, requires, deprecated } = options;
  return (
    (options.const ?? complete ?? separator ?? conflicts ?? requires ?? deprecated) !== undefined ||
    (options.negatable ?? options.inherited ?? options.hidden) !== undefined ||
    options.action === "store_const"
  );
}

export function defineParameter(options: ParameterOptions): Parameter {
  checkTable(options, "add_parameter");
  const names = namesOf(options);
  const name = names[0];
  checkKeys(options, KEY_TYPES, "parameter", name);

  const kind = kindOf(names, options.nargs);
  const action = unwrapCallable(options.action ?? "store");
  const traits = traitsOf(name, action);
  const nargs = options.nargs ?? (traits.takesNoValue === true ? 0 : 1);
  const [minValues, maxValues] = valueRange(name, nargs);

  const count = options.count ?? (traits.repeats === true && kind === "option" ? "*" : 1);
  const isCounted = isWhole(count, 1);
  if (!isCounted && count !== "*" && count !== "+") {
    refuse(name, `unknown count ${tostring(count)}; use a whole number from 1, "*" or "+"`);
  }

  const valueType = unwrapCallable(options.type);
  if (typeof valueType === "string" && TYPES[valueType] === undefined) {
    const known = "string, number, integer, boolean, file, directory";
    refuse(name, `unknown type "${valueType}"; use ${known} or a function`);
  }
  const choices = unwrapCallable(options.choices);
  checkChoices(choices, "choices", "parameter", name);

  const required =
    options.required ??
    (kind === "positional" && options.default === undefined && count !== "*" && minValues > 0);
  const leastUses = isCounted ? count : 1;

  const parameter: Parameter = {
    names,
    kind,
    destination: bareName(options.destination ?? name),
    action,
    minValues,
    maxValues,
    minUses: required ? leastUses : 0,
    maxUses: isCounted ? count : Infinity,
    required,
    default: defaultOf(options, kind, traits),
    type: valueType,
    choices,
    help: options.help,
    valueHint: options.value_hint,
  };
  checkCombination(parameter, options, name);
  if (isRefined(options)) {
    (require("./refinements") as typeof Refinements).refine(parameter, options, name);
  }
  return parameter;
}
