// Declares each key of `add_parameter()` with its rules, which keys.ts applies. A `mistake` rule
// returns a whole message, and a `noEffect` rule returns the end of "… has no effect".
//
//   { "title", inherited = true }             ->  only an option can be inherited
//   { "--all", nargs = 0, type = "integer" }  ->  … has no effect on an option that takes no value
import type { ActionName, Match, ParameterOptions } from "../api/key-types";
import { bareMistake } from "../features/pairs/pair-definition";
import { nameWithoutSigns } from "../util/names";
import { ANY, BOOLEAN, FUNCTION, type Keys, STRING, TABLE } from "./keys";
import { isBare, type Parameter } from "./model";
import { VALUE_TYPES, valueTypeOf, wordsOfType } from "./types";

/** What a built-in `action` implies for the other keys. */
interface Action {
  readonly takesNoValue?: boolean;
  /** Whether an option with no `count` may occur any number of times. */
  readonly repeats?: boolean;
  /** The value of an absent option that has no `default`. */
  readonly default?: boolean;
}

const ACTIONS: Readonly<Record<ActionName, Action>> = {
  store: {},
  store_true: { takesNoValue: true, default: false },
  store_false: { takesNoValue: true, default: true },
  store_const: { takesNoValue: true },
  count: { takesNoValue: true, repeats: true },
  append: { repeats: true },
  extend: { repeats: true },
};

/** An action that is a function follows the rules of `store`. */
export function actionOf({ action }: Pick<ParameterOptions, "action">): Action {
  return ACTIONS[typeof action === "string" ? action : "store"];
}

const NAMES = { string: true, table: true } as const;
export const CHOICES = { function: true, string: true, table: true } as const;
export const MATCHES: Readonly<Record<Match, true>> = {
  prefix: true,
  substring: true,
  fuzzy: true,
  none: true,
};

/** The mistake in a parameter whose action takes no value. The text follows `action "count"`. */
function flagMistake(it: Parameter): string | false {
  if (it.kind !== "option") return 'is for options, not positionals; start the name with "--"';
  if (it.maxValues !== 0) return "takes no value, so nargs must be 0";
  if (it.choices !== undefined) return "takes no value, so no choices";
  return it.action === "store_const" && it.const === undefined && "needs a const";
}

function actionMistake(it: Parameter): string | false {
  if (it.kind === "pairs" && it.action !== "store")
    return "PAIRS makes one table, so it takes no action";
  const mistake = actionOf(it).takesNoValue === true && flagMistake(it);
  return mistake !== false && `action "${tostring(it.action)}" ${mistake}`;
}

function completeMistake(it: Parameter): string | false {
  if (it.maxValues === 0) return "it takes no value to complete";
  return (
    it.kind === "pairs" &&
    typeof it.complete === "string" &&
    "complete lists the keys of PAIRS, so it must be a list or a function"
  );
}

function separatorMistake(it: Parameter): string | false {
  if (it.separator === "") return "the separator cannot be empty";
  if (it.maxValues === 0) return "it takes no value to separate";
  return it.type === "literal" && 'type "literal" has lists of its own, so it takes no separator';
}

function relationMistake({ names, conflicts = [], requires = [] }: Parameter): string | false {
  if (names.some((it) => conflicts.includes(it))) return "it lists itself in conflicts";
  if (names.some((it) => requires.includes(it))) return "it lists itself in requires";
  const both = requires.find((it) => conflicts.includes(it));
  return both !== undefined && `it both requires and conflicts with "${both}"`;
}

function withoutValue(it: Parameter): string | false {
  return it.maxValues === 0 && "on an option that takes no value";
}

/**
 * The `noEffect` rule of `match` and `ignore_case`. Both need a list that we filter ourselves, and
 * `complete = "color"` is filtered by Neovim.
 */
function withoutList(it: Parameter): string | false {
  if (it.maxValues === 0) return withoutValue(it);
  const isListed =
    it.choices !== undefined || (it.complete !== undefined && typeof it.complete !== "string");
  if (isListed || it.kind === "pairs") return false;
  return wordsOfType(it).length === 0 && "with no list of values";
}

function featuresOfType(it: Parameter): string[] | undefined {
  const { feature } = valueTypeOf(it);
  return feature === undefined ? undefined : [feature];
}

/** A string such as `complete = "color"` needs a feature. A list or a function does not. */
function featuresOfCompletion({ complete }: Parameter): string[] | undefined {
  if (typeof complete !== "string") return undefined;
  if (complete === "file" || complete === "dir" || complete === "directory") return ["paths"];
  return complete === "shellcmdline" ? ["native-completion", "paths"] : ["native-completion"];
}

/**
 * The keys `[2]` and `[3]`, as in `{ "--all", "-a" }`. In a strict parser, `withItemsAsNames` has
 * normally moved them into `names` already.
 */
const MORE_NAMES = {
  types: ANY,
  noEffect: () => 'here. Did you mean "names"? Write names = { "--all", "-a" }',
};

export const PARAMETER_KEYS: Keys<Parameter, ParameterOptions> = {
  names: { types: NAMES, listOf: "strings" },
  name: {
    types: NAMES,
    listOf: "strings",
    noEffect: (_, { names }) => names !== undefined && 'beside "names"',
  },
  1: {
    types: NAMES,
    listOf: "strings",
    noEffect: (_, { names, name }) =>
      (names ?? name) !== undefined && `beside "${names === undefined ? "name" : "names"}"`,
  },
  2: MORE_NAMES,
  3: MORE_NAMES,
  destination: { types: STRING },
  nargs: {
    types: { number: true, string: true },
    mistake: (it) => it.nargs === 0 && it.kind !== "option" && "a positional cannot have nargs = 0",
    needs: (it) => (it.kind === "pairs" ? ["pairs"] : undefined),
    noEffect: (it) =>
      it.kind === "remainder" &&
      nameWithoutSigns(it.names[0]) !== it.names[0] &&
      "as an option's, since a remainder's name is never typed; " +
        "for an option that takes the rest of the line, use greedy = true",
  },
  count: {
    types: { number: true, string: true },
    mistake: (it) => it.kind === "pairs" && "PAIRS takes any number of pairs, so it takes no count",
    noEffect: (it) => it.kind === "remainder" && "on a remainder",
  },
  action: { types: { function: true, string: true }, oneOf: ACTIONS, mistake: actionMistake },
  type: {
    types: { function: true, string: true },
    oneOf: VALUE_TYPES,
    needs: featuresOfType,
    noEffect: withoutValue,
  },
  validate: {
    types: FUNCTION,
    noEffect: (it) => (it.kind === "pairs" ? "on PAIRS" : withoutValue(it)),
  },
  choices: { types: CHOICES, listOf: "choices", noEffect: withoutValue },
  complete: {
    types: CHOICES,
    listOf: "choices",
    mistake: completeMistake,
    needs: featuresOfCompletion,
    noEffect: (it) => it.choices !== undefined && it.kind !== "pairs" && 'beside "choices"',
  },
  match: { types: STRING, oneOf: MATCHES, noEffect: withoutList },
  ignore_case: { types: BOOLEAN, noEffect: withoutList },
  required: {
    types: BOOLEAN,
    mistake: (_, given) =>
      given.default !== undefined && "a default cannot go with required = true",
  },
  default: {
    types: ANY,
    mistake: (it) =>
      it.kind === "pairs" && type(it.default) !== "table" && "the default of PAIRS must be a table",
  },
  const: {
    types: ANY,
    mistake: (it) =>
      it.kind !== "pairs" &&
      (it.kind !== "option" || (it.maxValues > 0 && it.nargs !== "?")) &&
      'const is for an option with nargs = "?" or action = "store_const", or for PAIRS',
    noEffect: (it) =>
      actionOf(it).takesNoValue === true &&
      it.action !== "store_const" &&
      `with action "${tostring(it.action)}"`,
  },
  help: { types: STRING },
  value_hint: { types: STRING, noEffect: withoutValue },
  negatable: {
    types: BOOLEAN,
    mistake: (it) =>
      it.action !== "store_true"
        ? 'negatable needs action = "store_true"'
        : it.negations?.length === 0 && "negatable needs a long name, such as --wrap",
  },
  separator: { types: STRING, mistake: separatorMistake },
  bare: {
    types: { boolean: true, string: true },
    oneOf: { only: true },
    mistake: (it) => isBare(it) && bareMistake(it),
    needs: (it) => (isBare(it) ? ["pairs"] : undefined),
  },
  attached: {
    types: BOOLEAN,
    mistake: (it) =>
      (it.kind !== "option" || it.nargs !== "?") && 'attached is for an option with nargs = "?"',
  },
  split: {
    types: BOOLEAN,
    mistake: (it) => it.kind !== "remainder" && "split is for nargs = REMAINDER",
  },
  greedy: {
    types: BOOLEAN,
    mistake: (it) =>
      it.kind !== "remainder" &&
      (it.kind !== "option" || it.minValues !== 1 || it.maxValues !== 1) &&
      "greedy is for nargs = REMAINDER, or for an option of one value",
  },
  dashes: {
    types: STRING,
    oneOf: { keep: true, require: true },
    mistake: (it) =>
      it.kind !== "remainder"
        ? "dashes is for nargs = REMAINDER"
        : it.dashes === "require" &&
          it.greedy === true &&
          'a greedy remainder starts with no "--", so it cannot have dashes = "require"',
  },
  spaced: { types: BOOLEAN, mistake: (it) => it.kind !== "pairs" && "spaced is for nargs = PAIRS" },
  resolve: {
    types: FUNCTION,
    mistake: (it) => it.type !== "literal" && 'resolve is for type = "literal"',
  },
  conflicts: { types: TABLE, listOf: "strings", mistake: relationMistake },
  requires: { types: TABLE, listOf: "strings", mistake: relationMistake },
  inherited: {
    types: BOOLEAN,
    mistake: (it) =>
      it.kind !== "option" && it.kind !== "pairs" && "only an option can be inherited",
  },
  hidden: { types: BOOLEAN },
  deprecated: { types: STRING },
};
