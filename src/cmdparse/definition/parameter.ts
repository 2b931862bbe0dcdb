// Turns the table given to `add_parameter` into a checked parameter.
import type { ActionName, Pairs, ParameterOptions, Remainder } from "../api/options";
import { isKeyName, nameWithoutSigns, readName } from "../text/names";
import {
  ANY,
  BOOLEAN,
  checkChoices,
  checkKeys,
  checkStrings,
  CHOICES,
  STRING,
  TABLE,
  type KeyTypes,
} from "./checks";
import { isChoiceList } from "./choices";
import { noteIdleKeys } from "./idle-keys";
import { keepInterpreted } from "./interpreted";
import { checkTable, mistake } from "./mistakes";
import type { Parameter } from "./model";
import { refine } from "./refinements";
import { VALUE_TYPES } from "./value-types";

const NAMES = { string: true, table: true } as const;

const KEY_TYPES: KeyTypes = {
  1: NAMES,
  name: NAMES,
  names: NAMES,
  destination: STRING,
  nargs: { number: true, string: true },
  count: { number: true, string: true },
  action: { string: true, function: true },
  type: { string: true, function: true },
  choices: CHOICES,
  complete: CHOICES,
  match: STRING,
  ignore_case: BOOLEAN,
  required: BOOLEAN,
  default: ANY,
  const: ANY,
  help: STRING,
  value_hint: STRING,
  negatable: BOOLEAN,
  separator: STRING,
  bare: BOOLEAN,
  attached: BOOLEAN,
  split: BOOLEAN,
  greedy: BOOLEAN,
  conflicts: TABLE,
  requires: TABLE,
  inherited: BOOLEAN,
  hidden: BOOLEAN,
  deprecated: STRING,
};

interface ActionTraits {
  readonly takesNoValue?: boolean;
  readonly repeats?: boolean;
  readonly default?: boolean;
}

const ACTIONS: Readonly<Record<string, ActionTraits>> = {
  store: {},
  store_true: { takesNoValue: true, default: false },
  store_false: { takesNoValue: true, default: true },
  store_const: { takesNoValue: true },
  count: { takesNoValue: true, repeats: true },
  append: { repeats: true },
  extend: { repeats: true },
} satisfies Record<ActionName, ActionTraits>;

const REMAINDER: Remainder = "...";
const PAIRS: Pairs = "key=value";

const UNTYPABLE = "this name cannot be typed as an option";

const VALUE_RANGES: Readonly<Record<string, readonly [min: number, max: number]>> = {
  "?": [0, 1],
  "*": [0, Infinity],
  "+": [1, Infinity],
  [REMAINDER]: [0, 1],
  [PAIRS]: [1, 1],
};

function refuse(name: string | undefined, problem: string): never {
  mistake("parameter", name, problem);
}

function isWhole(value: unknown, least: number): value is number {
  return typeof value === "number" && value >= least && value % 1 === 0;
}

function namesOf(options: ParameterOptions): [string, ...string[]] {
  const given = options.names ?? options.name ?? options[1];
  if (typeof given === "string" && given !== "") return [given];
  const list = typeof given === "object" ? given : [];
  if (list.length === 0) refuse(undefined, "it needs a name");
  return checkStrings(list, "names", "parameter", list[0]) as [string, ...string[]];
}

/** Returns the kind of parameter that the names make, and the first of them bare. */
function readNames(
  names: readonly [string, ...string[]],
  nargs: unknown,
): LuaMultiReturn<[Parameter["kind"], string]> {
  const [isOption, bare] = readName(names[0]);
  // These names are never typed.
  if (nargs === REMAINDER) return $multi("remainder", bare);
  if (nargs === PAIRS) return $multi("pairs", bare);
  if (isOption === undefined) refuse(names[0], UNTYPABLE);
  for (const index of $range(2, names.length)) {
    const name = names[index - 1] as string;
    const [isAlsoOption] = readName(name);
    if (isAlsoOption === undefined) refuse(name, UNTYPABLE);
    if (isAlsoOption !== isOption) {
      refuse(names[0], `positional and option names cannot be mixed, as with "${name}"`);
    }
  }
  return $multi(isOption ? "option" : "positional", bare);
}

function checkSwitch(parameter: Parameter, name: string): void {
  let problem: string | undefined;
  if (parameter.kind !== "option") problem = "is for options, not positionals";
  else if (parameter.maxValues !== 0) problem = "takes no value, so nargs must be 0";
  else if (parameter.choices !== undefined) problem = "takes no value, so no choices";
  if (problem !== undefined) refuse(name, `action "${parameter.action as string}" ${problem}`);
}

/** Refuses the keys that are each right but do not go together. */
function checkCombination(parameter: Parameter, options: ParameterOptions, name: string): void {
  if (options.required === true && options.default !== undefined) {
    refuse(name, "a default cannot go with required = true");
  }
  if (parameter.maxValues === 0 || parameter.minValues > 1) {
    if (parameter.kind === "option") {
      for (const key of parameter.names) {
        if (isKeyName(key)) refuse(key, "a key=value option takes its one value in the same word");
      }
    } else if (parameter.maxValues === 0) {
      refuse(name, "a positional cannot have nargs = 0");
    }
  }
  if (
    parameter.destination === "execute" &&
    parameter.action !== "store_const" &&
    typeof parameter.action === "string"
  ) {
    refuse(name, 'the namespace keeps the callback under "execute"; set another destination');
  }
}

function isRefined(options: ParameterOptions): boolean {
  return (
    options.action === "store_const" ||
    options.const !== undefined ||
    options.negatable === true ||
    options.inherited === true ||
    options.hidden === true ||
    options.nargs === PAIRS ||
    options.bare === true ||
    options.attached === true ||
    options.split === true ||
    options.greedy === true ||
    (options.complete ?? options.separator ?? options.deprecated) !== undefined ||
    (options.conflicts ?? options.requires ?? options.match ?? options.ignore_case) !== undefined
  );
}

/** A quick test, so that a sound definition loads nothing for it. */
function mayHaveIdleKey(parameter: Parameter, options: ParameterOptions): boolean {
  const spare =
    options.names === undefined
      ? options.name !== undefined && options[1]
      : (options.name ?? options[1]);
  if (spare !== undefined && spare !== false) return true;
  if (
    parameter.maxValues === 0 &&
    (options.type ?? options.choices ?? options.value_hint ?? options.const) !== undefined
  )
    return true;
  if (parameter.kind === "remainder" && options.count !== undefined) return true;
  return (
    (options.choices === undefined ? (options.match ?? options.ignore_case) : options.complete) !==
    undefined
  );
}

export function defineParameter(options: ParameterOptions): Parameter {
  checkTable(options, "add_parameter");
  const names = namesOf(options);
  const name = names[0];
  options = checkKeys(options, KEY_TYPES, "parameter", name);
  const { action = "store", choices, nargs, type: valueType } = options;
  const [kind, bare] = readNames(names, nargs);

  const traits = ACTIONS[typeof action === "string" ? action : "store"];
  if (traits === undefined) {
    const known = "store, store_true, store_false, store_const, count, append, extend";
    refuse(name, `unknown action "${action as string}"; use ${known} or a function`);
  }
  if (valueType !== undefined && typeof valueType === "string" && !(valueType in VALUE_TYPES)) {
    const known = "string, number, integer, boolean, file, directory, literal";
    refuse(name, `unknown type "${valueType}"; use ${known} or a function`);
  }
  if (choices !== undefined) checkChoices(choices, "choices", "parameter", name);

  let minValues = traits.takesNoValue === true ? 0 : 1;
  let maxValues = minValues;
  if (nargs !== undefined) {
    const range = isWhole(nargs, 0) ? [nargs, nargs] : VALUE_RANGES[nargs];
    if (range === undefined) {
      refuse(name, `unknown nargs ${nargs}; use a whole number, "?", "*", "+", REMAINDER or PAIRS`);
    }
    minValues = range[0];
    maxValues = nargs === REMAINDER && options.split === true ? Infinity : range[1];
  }

  const repeats = kind === "pairs" || (traits.repeats === true && kind === "option");
  const count = options.count ?? (repeats ? "*" : 1);
  const isUnlimited = count === "*" || count === "+";
  if (count !== 1 && !isUnlimited && !isWhole(count, 1)) {
    refuse(name, `unknown count ${tostring(count)}; use a whole number from 1, "*" or "+"`);
  }

  const required =
    options.required ??
    (kind === "positional" && options.default === undefined && count !== "*" && minValues > 0);
  let absentValue = options.default;
  if (absentValue === undefined && options.negatable !== true) {
    absentValue = traits.default;
    if (kind === "remainder") absentValue = maxValues === 1 ? "" : [];
    if (kind === "pairs" || (kind === "positional" && nargs === "*")) absentValue = [];
  }

  const parameter: Parameter = {
    names,
    kind,
    destination: options.destination === undefined ? bare : nameWithoutSigns(options.destination),
    action,
    minValues,
    maxValues,
    minUses: required ? (isUnlimited ? 1 : count) : 0,
    maxUses: isUnlimited ? Infinity : count,
    required,
    default: absentValue,
    type: valueType,
    choices,
    help: options.help,
    valueHint: options.value_hint,
  };
  if (traits.takesNoValue === true) checkSwitch(parameter, name);
  checkCombination(parameter, options, name);
  if (isRefined(options)) refine(parameter, options, name);
  if (mayHaveIdleKey(parameter, options)) noteIdleKeys(parameter, options);
  return parameter;
}

keepInterpreted([defineParameter, readNames, readName, checkKeys, isChoiceList]);
