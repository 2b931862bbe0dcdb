// How parameters and subcommands are written in help.
import type { Choice } from "../api/key-types";
import { choiceText } from "../candidates/choices";
import {
  type Definition,
  isAdvertised,
  isNameless,
  type Parameter,
  spellingsOf,
  type SubcommandGroup,
} from "../definition/model";
import { bareChoicesOf, bareNamesOf } from "../features/pairs/bare-words";
import { listChoices } from "../parser/choice-lists";
import { dialectOf, findOption, HELP_OPTION, optionsIn } from "../parser/scope";
import { type PartialParse, type Purpose, type Scope, shownName } from "../parser/tokens";
import { escapeWithBackslashes, quoteOrEscape } from "../tokenizer/quote";
import { host } from "../util/host";
import { isKeyName, nameWithoutSigns } from "../util/names";
import { contains, hasPattern } from "../util/strings";

export const MAX_SHOWN_CHOICES = 10;
const MAX_REPEATED_NAMES = 10;

export interface HelpContext {
  readonly purpose: Purpose;
  readonly partial: PartialParse;
  /** Whether a name stands in the place of each list of choices, to save room. */
  readonly isBrief?: boolean;
  /** Set for a usage that can be typed as it stands: the parser that it is for. Plain help's layout is fixed, and has none. */
  readonly typableIn?: Scope;

  /** Whether only fixed lists are shown, and no function is asked. */
  readonly isStatic?: boolean;
  /** The lists that have been got, so that one page asks each function once. */
  readonly asked: LuaMap<Parameter | Definition, readonly Choice[]>;
  /** The errors that those functions raised. */
  readonly errors: LuaMap<Parameter | Definition, string | undefined>;
}

export function newHelpContext(purpose: Purpose, partial: PartialParse): HelpContext {
  return { purpose, partial, asked: new LuaMap(), errors: new LuaMap() };
}

export function choicesOf(owner: Parameter | Definition, context: HelpContext): readonly Choice[] {
  if (context.isStatic === true && typeof owner.choices === "function") return [];
  let choices = context.asked.get(owner);
  if (choices === undefined) {
    const [list, error] = listChoices(owner.choices ?? [], owner, context.purpose, context.partial);
    choices = list;
    context.errors.set(owner, error);
    context.asked.set(owner, choices);
  }
  return choices;
}

function capitals(name: string): string {
  const [underscored] = string.gsub(string.upper(nameWithoutSigns(name)), "%-", "_");
  return underscored;
}

/** A choice or a name as it is typed, if the usage is to show that. A bare word takes no quotes. */
export function typable(word: string, { typableIn }: HelpContext, isBareWord = false): string {
  const isAwkward =
    word === "" ||
    hasPattern(word, "[ \t-\r]") ||
    hasPattern(word, "^[\"']") ||
    (!isBareWord && hasPattern(word, "^%-[^%d.]"));
  if (typableIn === undefined || !isAwkward) return word;
  const dialect = dialectOf(typableIn);
  return isBareWord ? escapeWithBackslashes(word, dialect) : quoteOrEscape(word, dialect);
}

/** `{a,b}`, or nil if there are no words or too many. */
function braced(choices: readonly Choice[], write = (word: string) => word): string | undefined {
  if (choices.length === 0 || choices.length > MAX_SHOWN_CHOICES) return undefined;
  return `{${choices.map((choice) => write(choiceText(choice))).join(",")}}`;
}

/** One value: its hint, its choices, or its name in capitals. */
function valueLabel(parameter: Parameter, context: HelpContext): string {
  const { separator, names } = parameter;
  const isRaw =
    parameter.kind === "remainder" ? parameter.split !== true : parameter.greedy === true;
  const write = (word: string): string => (isRaw ? word : typable(word, context));
  const isPairs = parameter.kind === "pairs";
  let value =
    parameter.value_hint ??
    (context.isBrief === true ? undefined : braced(choicesOf(parameter, context), write)) ??
    (isPairs ? "VALUE" : capitals(names[0]));
  if (separator !== undefined) value += `[${separator}...]`;
  return isPairs && !contains(value, "=") ? `KEY=${value}` : value;
}

/** Whether a remainder may be out of a plain word's reach: in a subcommand's place, or behind a parameter that takes any number. */
function needsDashes(scope: Scope, remainder: Parameter): boolean {
  const { definition } = scope;
  if (remainder !== definition.remainder || remainder.dashes === "require") return true;
  if (definition.hasSubcommands && remainder.greedy !== true) return true;
  const isOpenEnded = (it: Parameter): boolean =>
    it.minValues < it.maxValues &&
    it.attached !== true &&
    !isKeyName(it.names[0]) &&
    !isNameless(it);
  return (
    definition.minWords < definition.maxWords || optionsIn(scope).some((it) => isOpenEnded(it))
  );
}

function dashesLabel(remainder: Parameter, { typableIn }: HelpContext): string {
  const isKept = remainder.dashes === "keep";
  if (typableIn === undefined) return remainder.greedy === true ? "" : isKept ? "[--] " : "-- ";
  return needsDashes(typableIn, remainder)
    ? "-- "
    : isKept && remainder.greedy !== true
      ? "[--] "
      : "";
}

function valuesLabel(parameter: Parameter, context: HelpContext): string {
  const { minValues, maxValues } = parameter;
  const value = valueLabel(parameter, context);
  if (parameter.kind === "remainder")
    return dashesLabel(parameter, context) + value + (parameter.split === true ? " ..." : "");
  if (minValues > MAX_REPEATED_NAMES) return `${value} (${minValues} times)`;
  if (minValues === maxValues) return value + string.rep(` ${value}`, minValues - 1);
  // A positional's own brackets are enough.
  const hasOwnBrackets = parameter.kind === "positional" && minValues === 0;
  const optional = maxValues === 1 ? value : `${value} ...`;
  if (hasOwnBrackets && !parameter.required) return optional;
  return minValues === 0 && !hasOwnBrackets ? `[${optional}]` : `${value} [${optional}]`;
}

export function positionalLabel(parameter: Parameter, context: HelpContext): string {
  const repeats = parameter.maxCount > 1 && parameter.maxValues !== Infinity;
  const one = valuesLabel(parameter, context);
  const isCounted =
    context.typableIn !== undefined &&
    parameter.minCount > 1 &&
    parameter.minCount <= MAX_REPEATED_NAMES;
  const label = isCounted
    ? one + string.rep(` ${one}`, parameter.minCount - 1)
    : one + (repeats ? " ..." : "");
  return parameter.required ? label : `[${label}]`;
}

/** The bare words of an option, with those that its function lists. */
export function wordsOf(option: Parameter, context: HelpContext): string[] {
  const choices = option.maxValues === 0 ? [] : choicesOf(option, context);
  return bareChoicesOf(option, choices)
    .concat(bareNamesOf(option))
    .map((it) => it.word);
}

/** `open|close`, for an option that has no name. */
function wordsLabel(option: Parameter, context: HelpContext): string {
  const words = wordsOf(option, context);
  const most = context.isBrief === true ? 1 : MAX_SHOWN_CHOICES;
  const isListed = words.length > 0 && words.length <= most;
  return (
    option.value_hint ??
    (isListed ? words.map((it) => typable(it, context, true)).join("|") : "WORD")
  );
}

/** Some names of an option, then its values. */
export function optionLabel(
  option: Parameter,
  names: readonly string[],
  context: HelpContext,
): string {
  if (isNameless(option)) return wordsLabel(option, context);
  const label = names.join(" ");
  if (option.maxValues === 0) return label;
  const takesRest = option.greedy === true && context.typableIn !== undefined;
  const value = valueLabel(option, context) + (takesRest ? "..." : "");
  // A key has one value, in its own word. It may be left out only for a `const`.
  if (isKeyName(label)) return label + (option.const === undefined ? value : `[${value}]`);
  return option.attached === true
    ? `${label}[=${value}]`
    : `${label} ${takesRest ? value : valuesLabel(option, context)}`;
}

/** The spellings of an option that no other option takes over in this parser. */
export function namesIn(scope: Scope, option: Parameter): string[] {
  return spellingsOf(option).filter((name) => findOption(scope, name) === option);
}

/** The options that are not hidden, by their first name, with `--help` last. */
export function sortedOptions(scope: Scope): Parameter[] {
  const keys = new LuaMap<Parameter, string>();
  const options = optionsIn(scope).filter((option) => {
    const name = isNameless(option) ? shownName(option) : namesIn(scope, option)[0];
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

export function groupLabel(group: SubcommandGroup, context: HelpContext): string | undefined {
  const words: string[] = [];
  for (const member of group.members.filter((it) => isAdvertised(it))) {
    const choices = choicesOf(member, context);
    if (braced(choices) === undefined) words.push(subcommandLabel(member, context));
    else for (const choice of choices) words.push(choiceText(choice));
  }
  table.sort(words);
  if (words.length === 0) return undefined;
  return (
    (context.isBrief === true ? undefined : braced(words, (it) => typable(it, context))) ??
    capitals(group.name)
  );
}
