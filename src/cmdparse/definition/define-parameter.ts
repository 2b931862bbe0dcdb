// Turns the table given to `add_parameter` into a checked parameter.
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

/** Whether a name is an option's, and the name without its signs. The first is nil if it cannot be typed. */
function readName(name: string): LuaMultiReturn<[boolean | undefined, string]> {
  // The benchmark needs this short cut: a command has hundreds of names, nearly all of this shape.
  const [dashes, word] = string.match(name, "^(%-*)(%w[%w_-]*)$");
  if (word !== undefined) return $multi(dashes !== "", word);
  if (isWordByte(string.byte(name)) && !isKeyName(name)) return $multi(false, name);
  const isTypable =
    name !== "--" && string.find(name, "^[^\"'= \t-\r][^= \t-\r]*=?$")[0] !== undefined;
  return $multi(isTypable ? true : undefined, nameWithoutSigns(name));
}

/** Sets the kind and the destination, which follow from the names. */
function setKind(it: Draft<Parameter>, subject: Subject, destination?: string): void {
  const { names, nargs } = it;
  const [isOption, withoutSigns] = readName(names[0]);
  it.destination = destination === undefined ? withoutSigns : nameWithoutSigns(destination);
  // The names of these two are never typed.
  if (nargs === REMAINDER) it.kind = "remainder";
  else if (nargs === PAIRS) it.kind = "pairs";
  else if (isOption === true) it.kind = "option";
  if (it.kind === "remainder" || it.kind === "pairs") return;
  for (const name of names) {
    const isAlsoOption = name === names[0] ? isOption : readName(name)[0];
    if (isAlsoOption === undefined)
      raiseMistake(
        { ...subject, name },
        'this name cannot be typed as an option; for several, write names = { "--all", "-a" }',
      );
    if (isAlsoOption !== isOption)
      raiseMistake(subject, `positional and option names cannot be mixed, as with "${name}"`);
  }
}

/** Sets the fewest and the most values of one use. */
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

/** Sets the fewest and the most uses on a line. */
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

/** `--wrap` gives `--no-wrap`. A one-character option has no such form. */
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

/** The rules that no one key breaks alone. */
function checkNames(
  { kind, names, minValues, maxValues, destination, action }: Parameter,
  subject: Subject,
): void {
  if (kind === "option" && (maxValues === 0 || minValues > 1)) {
    for (const name of names)
      if (isKeyName(name))
        raiseMistake(
          { ...subject, name },
          "a key=value option takes its one value in the same word",
        );
  }
  if (destination === "execute" && action !== "store_const" && typeof action === "string")
    raiseMistake(
      subject,
      'the namespace keeps the callback under "execute"; set another destination',
    );
}

/** `{ "--verbose", "-v" }` as if it were `{ names = { "--verbose", "-v" } }`. */
function withItemsAsNames(parser: Definition, options: ParameterOptions): ParameterOptions {
  const copy: Record<string | number, unknown> = {};
  for (const [key, value] of pairs(options)) copy[key] = value;
  const names: unknown[] = [];
  for (const [position, name] of ipairs(options as unknown[]))
    [names[position - 1], copy[position]] = [name, undefined];
  // In lua-argparse, the second argument is the description.
  if (typeof names[1] === "string" && string.find(names[1], " ")[0] !== undefined)
    raiseMistake(
      { noun: "parameter", name: names[0], parser },
      `its second item is one more name; write help = "${names[1]}"`,
    );
  copy.names = names;
  return setmetatable(copy, getmetatable(options));
}

/** `position` is its place in the parser's `parameters`, for a message. */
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

  // The author's keys are laid over these, and then the rest is worked out.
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

  if (it.kind === "pairs") [it.keys, it.complete] = [it.complete, undefined];
  if (typeof it.complete === "string" && it.complete !== "shellcmdline")
    checkCompletionType(subject, it.complete);
  return it;
}
