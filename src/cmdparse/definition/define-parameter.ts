// Checks the table that an author gives to `add_parameter()`, and works out the fields that the
// rest of the library reads.
//
//   { "--tag", nargs = "+" }  ->  { kind = "option", destination = "tag", minValues = 1, … }
import type { Pairs, ParameterOptions, Remainder } from "../api/key-types";
import { withoutHoles } from "../util/lua-values";
import { isKeyName, isWordByte, nameWithoutSigns, prefixLength } from "../util/names";
import { characterLength } from "../util/strings";
import { checkRules, copyKeys } from "./keys";
import { checkCompletionType, raiseMistake, raiseWrongParameter, type Subject } from "./mistakes";
import type { Definition, Draft, Parameter } from "./model";
import { actionOf, PARAMETER_KEYS } from "./parameter-keys";

const REMAINDER: Remainder = "...";
const PAIRS: Pairs = "key=value";

/** How many values each `nargs` takes. The raw text of a remainder counts as one value. */
const VALUE_RANGES: Readonly<Record<string, readonly [min: number, max: number]>> = {
  "?": [0, 1],
  "*": [0, Infinity],
  "+": [1, Infinity],
  [REMAINDER]: [0, 1],
  [PAIRS]: [1, 1],
};

const NO_NAME = [""] as const;

function isWhole(value: unknown, least: number): value is number {
  return typeof value === "number" && value >= least && value % 1 === 0;
}

/**
 * What kind of parameter a name declares, and the name without its prefix or final `=`. `title` is
 * a positional, `--all` and `cwd=` are options, and `--a b` cannot be typed as one word.
 */
function readName(name: string): LuaMultiReturn<["positional" | "option" | "untypable", string]> {
  // A fast path for the usual names, which saves a tenth of the time to define 500 options.
  const [dashes, word] = string.match(name, "^(%-*)(%w[%w_-]*)$");
  if (word !== undefined) return $multi(dashes === "" ? "positional" : "option", word);
  if (isWordByte(string.byte(name)) && !isKeyName(name)) return $multi("positional", name);
  const isTypable =
    name !== "--" && string.find(name, "^[^\"'= \t-\r][^= \t-\r]*=?$")[0] !== undefined;
  return $multi(isTypable ? "option" : "untypable", nameWithoutSigns(name));
}

/** Sets `kind` and `destination`, and rejects a mix of names such as `{ "title", "--title" }`. */
function setKind(it: Draft<Parameter>, subject: Subject, destination?: string): void {
  const { names, nargs } = it;
  const [firstKind, withoutSigns] = readName(names[0]);
  it.destination = destination === undefined ? withoutSigns : nameWithoutSigns(destination);
  // The user never types the name of a remainder or of PAIRS, so any name is allowed.
  if (nargs === REMAINDER) it.kind = "remainder";
  else if (nargs === PAIRS) it.kind = "pairs";
  else if (firstKind === "option") it.kind = "option";
  if (it.kind === "remainder" || it.kind === "pairs") return;
  for (const name of names) {
    const kind = name === names[0] ? firstKind : readName(name)[0];
    if (kind === "untypable")
      raiseMistake(
        { ...subject, name },
        'this name cannot be typed as an option; for several, write names = { "--all", "-a" }',
      );
    if (kind !== firstKind)
      raiseMistake(subject, `positional and option names cannot be mixed, as with "${name}"`);
  }
}

/** Sets how many values one occurrence takes. `nargs = "?"` gives 0 to 1. */
function setValueRange(it: Draft<Parameter>, subject: Subject): void {
  const nargs = it.nargs ?? (actionOf(it).takesNoValue === true ? 0 : 1);
  const range = VALUE_RANGES[nargs];
  if (range === undefined && !isWhole(nargs, 0))
    raiseMistake(
      subject,
      `unknown nargs ${nargs}; use a whole number with no quotes, "?", "*", "+", REMAINDER or PAIRS`,
    );
  it.minValues = range?.[0] ?? (nargs as number);
  it.maxValues = nargs === REMAINDER && it.split === true ? Infinity : (range?.[1] ?? it.minValues);
}

/**
 * Sets how many occurrences a line may have. `count = 2` gives 0 to 2, or exactly 2 if required.
 */
function setCountRange(it: Draft<Parameter>, subject: Subject): void {
  const repeats = it.kind === "pairs" || (it.kind === "option" && actionOf(it).repeats === true);
  const count = it.count ?? (repeats ? "*" : 1);
  const isUnlimited = count === "*" || count === "+";
  if (!isUnlimited && !isWhole(count, 1))
    raiseMistake(
      subject,
      `unknown count ${tostring(count)}; use a whole number from 1, "*" or "+"`,
    );
  it.minCount = it.required ? (isUnlimited ? 1 : count) : 0;
  it.maxCount = isUnlimited ? Infinity : count;
}

/** The value of an absent parameter that has no `default`. */
function absentValueOf(parameter: Parameter): unknown {
  const { kind, nargs, split, negatable } = parameter;
  if (kind === "remainder") return split === true ? [] : "";
  if (kind === "pairs" || (kind === "positional" && nargs === "*")) return [];
  return negatable === true ? undefined : actionOf(parameter).default;
}

/** `--wrap` gives `--no-wrap`. A one-character option such as `-w` has no negation. */
function negationsOf(names: readonly string[]): string[] {
  const negations: string[] = [];
  for (const name of names) {
    const prefix = prefixLength(name);
    if (name.length > 1 + characterLength(name, 2)) {
      negations.push(`${string.sub(name, 1, prefix)}no-${string.sub(name, prefix + 1)}`);
    }
  }
  return negations;
}

/** Checks the rules that depend on a name, which parameter-keys.ts cannot assign to one key. */
function checkNames(
  { kind, names, minValues, maxValues, destination, action }: Parameter,
  subject: Subject,
): void {
  // `cwd=` has room for exactly one value, so it cannot be a flag or have `nargs = 2`.
  if (kind === "option" && (maxValues === 0 || minValues > 1)) {
    for (const name of names)
      if (isKeyName(name))
        raiseMistake(
          { ...subject, name },
          "a key=value option takes its one value in the same word",
        );
  }
  // `--execute` would overwrite the callback. `store_const` and an action function may mean to.
  if (destination === "execute" && action !== "store_const" && typeof action === "string")
    raiseMistake(
      subject,
      'the namespace keeps the callback under "execute"; set another destination',
    );
}

/** Rewrites `{ "--verbose", "-v" }` as `{ names = { "--verbose", "-v" } }`. */
function withItemsAsNames(parser: Definition, options: ParameterOptions): ParameterOptions {
  const copy: Record<string | number, unknown> = {};
  for (const [key, value] of pairs(options)) copy[key] = value;
  const names: unknown[] = [];
  for (const [position, name] of ipairs(options as unknown[]))
    [names[position - 1], copy[position]] = [name, undefined];
  // `{ "--all", "Show all." }` is a habit from lua-argparse, where the description comes second.
  if (typeof names[1] === "string" && string.find(names[1], " ")[0] !== undefined)
    raiseMistake(
      { noun: "parameter", name: names[0], parser },
      `its second item is one more name; write help = "${names[1]}"`,
    );
  copy.names = names;
  return setmetatable(copy, getmetatable(options));
}

/**
 * Returns the checked parameter, or raises the author's mistake. The parameter is not yet added to
 * `parser`. `position` is the table's index in `parameters`, for error messages.
 */
export function defineParameter(
  parser: Definition,
  options: ParameterOptions,
  position?: number,
): Parameter {
  if (type(options) !== "table") raiseWrongParameter(parser, options, position);
  const hasItems =
    parser.strict === true &&
    options[2] !== undefined &&
    (options.names ?? options.name) === undefined;
  if (hasItems) options = withItemsAsNames(parser, options);
  const given = options.names ?? options.name ?? options[1];
  const name = (typeof given === "object" ? (given[0] ?? withoutHoles(given)[0]) : given) ?? "";
  if (name === "") raiseWrongParameter(parser, options, position);
  const subject = { noun: "parameter", name, parser };

  // `copyKeys` overwrites these defaults. Each later step reads what the steps before it have set.
  const it: Draft<Parameter> = {
    names: NO_NAME,
    kind: "positional",
    destination: name,
    action: "store",
    minValues: 1,
    maxValues: 1,
    minCount: 0,
    maxCount: 1,
    required: false,
  };
  copyKeys(it, options, PARAMETER_KEYS, subject);
  const names = (options.names === undefined ? (it.name ?? it[1]) : it.names) as
    string | Parameter["names"];
  it.names = typeof names === "string" ? [names] : names;
  setKind(it, subject, options.destination);
  setValueRange(it, subject);
  it.required =
    options.required ??
    (it.kind === "positional" && it.default === undefined && it.count !== "*" && it.minValues > 0);
  setCountRange(it, subject);
  it.default ??= absentValueOf(it);
  if (it.negatable === true) it.negations = negationsOf(it.names);
  checkRules(it, options, PARAMETER_KEYS, subject);
  checkNames(it, subject);

  // The `complete` of PAIRS lists keys, so it must not be used to complete values.
  if (it.kind === "pairs") [it.keys, it.complete] = [it.complete, undefined];
  // We complete "shellcmdline" ourselves, so Neovim need not know that type.
  if (typeof it.complete === "string" && it.complete !== "shellcmdline")
    checkCompletionType(subject, it.complete);
  return it;
}
