// How parameters and subcommands are written in help, and the usage line made of them.
import type { Choice } from "../api/options";
import { isAdvertised, spellingsOf } from "../definition/assembly";
import { choiceText } from "../definition/choices";
import type { Definition, Parameter, SubcommandGroup } from "../definition/model";
import { host } from "../host/current";
import { listChoices } from "../reader/listing";
import type { Known, Purpose, Scope } from "../reader/model";
import { pairsIn } from "../reader/pairs";
import { deepest, findOption, HELP_OPTION, optionsIn } from "../reader/scope";
import { bareName, isKeyName } from "../text/names";
import { contains } from "../text/strings";

export const MAX_SHOWN_CHOICES = 10;
const MAX_REPEATED_NAMES = 10;

export interface HelpContext {
  readonly purpose: Purpose;
  readonly known: Known;
  /** So that one page asks each function once. */
  readonly asked: LuaMap<Parameter | Definition, readonly Choice[]>;
  /** What those of them raised. */
  readonly failures: LuaMap<Parameter | Definition, string | undefined>;
}

/** A piece of the usage line, and what it stands for. */
export interface UsagePart {
  readonly text: string;
  readonly subject?: Parameter | SubcommandGroup;
}

export function newHelpContext(purpose: Purpose, known: Known): HelpContext {
  return { purpose, known, asked: new LuaMap(), failures: new LuaMap() };
}

export function choicesOf(owner: Parameter | Definition, context: HelpContext): readonly Choice[] {
  let choices = context.asked.get(owner);
  if (choices === undefined) {
    const [list, failure] = listChoices(owner.choices ?? [], owner, context.purpose, context.known);
    choices = list;
    context.failures.set(owner, failure);
    context.asked.set(owner, choices);
  }
  return choices;
}

function capitals(name: string): string {
  const [underscored] = string.gsub(string.upper(bareName(name)), "%-", "_");
  return underscored;
}

/** `{a,b}`, or nil if there are no words or too many. */
function braced(choices: readonly Choice[]): string | undefined {
  if (choices.length === 0 || choices.length > MAX_SHOWN_CHOICES) return undefined;
  return `{${choices.map((choice) => choiceText(choice)).join(",")}}`;
}

function valuesLabel(parameter: Parameter, context: HelpContext): string {
  const { minValues, maxValues, separator, names } = parameter;
  const isPairs = parameter.kind === "pairs";
  let value =
    parameter.valueHint ??
    braced(choicesOf(parameter, context)) ??
    (isPairs ? "VALUE" : capitals(names[0]));
  if (separator !== undefined) value += `[${separator}...]`;
  if (isPairs) return contains(value, "=") ? value : `KEY=${value}`;
  if (parameter.isAttached === true) return value;
  if (parameter.kind === "remainder") {
    return (
      (parameter.isGreedy === true ? "" : "-- ") +
      value +
      (parameter.isSplit === true ? " ..." : "")
    );
  }
  if (minValues > MAX_REPEATED_NAMES) return `${value} (${minValues} times)`;
  if (minValues === maxValues) return value + string.rep(` ${value}`, minValues - 1);
  // A positional's own brackets are enough.
  const isBare = parameter.kind === "positional" && minValues === 0;
  const optional = maxValues === 1 ? value : `${value} ...`;
  if (isBare && !parameter.required) return optional;
  return minValues === 0 && !isBare ? `[${optional}]` : `${value} [${optional}]`;
}

export function positionalLabel(parameter: Parameter, context: HelpContext): string {
  const repeats = parameter.maxUses > 1 && parameter.maxValues !== Infinity;
  const label = valuesLabel(parameter, context) + (repeats ? " ..." : "");
  return parameter.required ? label : `[${label}]`;
}

/** Some names of an option, then its values. */
export function optionLabel(
  option: Parameter,
  names: readonly string[],
  context: HelpContext,
): string {
  const label = names.join(" ");
  if (option.maxValues === 0) return label;
  const values = valuesLabel(option, context);
  if (option.isAttached === true) return `${label}[${isKeyName(label) ? "" : "="}${values}]`;
  return label + (isKeyName(label) ? "" : " ") + values;
}

/** The spellings of an option that no other option takes over in this parser. */
export function namesIn(scope: Scope, option: Parameter): string[] {
  return spellingsOf(option).filter((name) => findOption(scope, name) === option);
}

/** The options that are not hidden, by their first name, with `--help` last. */
export function sortedOptions(scope: Scope): Parameter[] {
  const keys = new LuaMap<Parameter, string>();
  const options = optionsIn(scope).filter((option) => {
    const name = namesIn(scope, option)[0];
    if (name === undefined || option.hidden === true) return false;
    keys.set(option, name);
    return option !== HELP_OPTION;
  });
  table.sort(options, (one, other) => (keys.get(one) as string) < (keys.get(other) as string));
  if (keys.has(HELP_OPTION) && host.showsHelpFlag()) options.push(HELP_OPTION);
  return options;
}

export function subcommandLabel(subcommand: Definition, context: HelpContext): string {
  return braced(choicesOf(subcommand, context)) ?? subcommand.name ?? "COMMAND";
}

function groupLabel(group: SubcommandGroup, context: HelpContext): string | undefined {
  const words: string[] = [];
  for (const member of group.members.filter((it) => isAdvertised(it))) {
    const choices = choicesOf(member, context);
    if (braced(choices) === undefined) words.push(subcommandLabel(member, context));
    else for (const choice of choices) words.push(choiceText(choice));
  }
  table.sort(words);
  return words.length === 0 ? undefined : (braced(words) ?? capitals(group.name));
}

/** One option, or the options that exclude each other: `[--json | --text]`. */
function optionParts(
  scope: Scope,
  options: readonly Parameter[],
  context: HelpContext,
): UsagePart[] {
  const { required, exclusiveGroup } = options[0] as Parameter;
  let [open, close] = required ? ["", ""] : ["[", "]"];
  // If a positional can stand in for them, the options are optional after all.
  const hasPositional = exclusiveGroup?.members.some((it) => it.kind !== "option") === true;
  if (exclusiveGroup?.required === true && !hasPositional) [open, close] = ["(", ")"];
  return options.map((option, index) => {
    let label = optionLabel(option, namesIn(scope, option).slice(0, 1), context);
    if (option.negations !== undefined) label += ` | ${option.negations[0] as string}`;
    const text = (index === 0 ? open : "| ") + label + (index === options.length - 1 ? close : "");
    return { text, subject: option };
  });
}

/** The command's name and the subcommands down to this one. */
export function pathWords(scope: Scope): string[] {
  const words = scope.parent === undefined ? [] : pathWords(scope.parent);
  if (scope.name !== undefined) words.push(scope.name);
  return words;
}

function positionalParts(parameters: readonly Parameter[], context: HelpContext): UsagePart[] {
  return parameters.map((subject) => ({ text: positionalLabel(subject, context), subject }));
}

/** The options in order, with those that exclude each other side by side. */
function groupedParts(
  scope: Scope,
  options: readonly Parameter[],
  context: HelpContext,
): UsagePart[] {
  return options.flatMap((option) => {
    const group = option.exclusiveGroup;
    const together =
      group === undefined ? [option] : options.filter((it) => it.exclusiveGroup === group);
    return together[0] === option ? optionParts(scope, together, context) : [];
  });
}

/** The positionals, and then the pairs. */
export function unnamedIn(scope: Scope): Parameter[] {
  const pairs = pairsIn(scope);
  return scope.definition.positionals.concat(pairs === undefined ? [] : [pairs]);
}

/** What follows the path in a parser's usage. */
function ownParts(scope: Scope, context: HelpContext): UsagePart[] {
  const { groups, remainder } = scope.definition;
  const options = sortedOptions(scope).filter((option) => isAdvertised(option));
  const subcommands = groups.flatMap((subject): UsagePart[] => {
    const text = groupLabel(subject, context);
    return text === undefined ? [] : [{ text, subject }];
  });
  return positionalParts(
    unnamedIn(scope).filter((it) => isAdvertised(it)),
    context,
  ).concat(
    groupedParts(
      scope,
      options.filter((it) => it !== HELP_OPTION),
      context,
    ),
    subcommands,
    groupedParts(
      scope,
      options.filter((it) => it === HELP_OPTION),
      context,
    ),
    positionalParts(remainder !== undefined && isAdvertised(remainder) ? [remainder] : [], context),
  );
}

export function usageParts(scope: Scope, context: HelpContext): UsagePart[] {
  return pathWords(scope)
    .map((text): UsagePart => ({ text }))
    .concat(ownParts(scope, context));
}

/** The path down to a parser, with what each parser above requires before its subcommand. */
function typablePath(scope: Scope, context: HelpContext): UsagePart[] {
  const own = scope.name === undefined ? [] : [{ text: scope.name }];
  const { parent } = scope;
  if (parent === undefined) return own;
  const { parameters, isTreeNode } = parent.definition;
  // An inherited option is in the subcommand's own part, and a tree's node starts afresh.
  const isNeeded = (it: Parameter): boolean =>
    isTreeNode !== true &&
    it.inherited !== true &&
    (it.required || it.exclusiveGroup?.required === true);
  return typablePath(parent, context).concat(
    positionalParts(
      unnamedIn(parent).filter((it) => isNeeded(it)),
      context,
    ),
    groupedParts(
      parent,
      parameters.filter((it) => it.kind === "option" && isNeeded(it)),
      context,
    ),
    own,
  );
}

/** A usage that can be typed as it stands. */
export function typableUsageParts(scope: Scope, context: HelpContext): UsagePart[] {
  const remainder = deepest(scope, "remainder");
  const isOwed = remainder?.required === true && remainder !== scope.definition.remainder;
  return typablePath(scope, context).concat(
    ownParts(scope, context),
    positionalParts(isOwed ? [remainder] : [], context),
  );
}

export function usageLine(scope: Scope, context: HelpContext): string {
  return `Usage: ${usageParts(scope, context)
    .map((part) => part.text)
    .join(" ")}`;
}
