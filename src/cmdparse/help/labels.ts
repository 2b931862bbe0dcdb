// Writes the label of a parameter or a subcommand, for the usage line and for the rows of the help.
//
//   { "--limit" }            ->  `--limit LIMIT`
//   { "file", nargs = "*" }  ->  `[FILE ...]`
//   `choices = { "a", "b" }` ->  `{a,b}`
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

/** The settings and the cache for writing one page or one usage line. */
export interface HelpContext {
  readonly purpose: Purpose;
  readonly partial: PartialParse;
  /** Whether to save room by writing `SIDE` instead of `{left,right}`. */
  readonly isBrief?: boolean;
  /**
   * Set for a typable usage, to the parser that the usage describes. Such a usage has the quotes,
   * the `--` and the order that a user must type. Plain help has a fixed layout, and does not set
   * this.
   */
  readonly typableIn?: Scope;

  /** Whether to show only fixed lists, and call no `choices` function. */
  readonly isStatic?: boolean;
  /** A cache of the lists of choices, so that a page calls each function once. */
  readonly asked: LuaMap<Parameter | Definition, readonly Choice[]>;
  /** The errors that the `choices` functions raised. */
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

/** `--dry-run` gives "DRY_RUN". */
function capitals(name: string): string {
  const [underscored] = string.gsub(string.upper(nameWithoutSigns(name)), "%-", "_");
  return underscored;
}

/**
 * In a typable usage, quotes a word such as `a b` or `-x`. A bare word gets backslashes instead,
 * since a quoted word is not bare.
 */
export function typable(word: string, { typableIn }: HelpContext, isBareWord = false): string {
  if (typableIn === undefined) return word;
  const needsQuotes = word === "" || hasPattern(word, "[ \t-\r]") || hasPattern(word, "^[\"']");
  const looksLikeOption = !isBareWord && hasPattern(word, "^%-[^%d.]");
  if (!needsQuotes && !looksLikeOption) return word;
  const dialect = dialectOf(typableIn);
  return isBareWord ? escapeWithBackslashes(word, dialect) : quoteOrEscape(word, dialect);
}

/** `{a,b}`, or nil if there are no choices or too many. */
function braced(choices: readonly Choice[], write = (word: string) => word): string | undefined {
  if (choices.length === 0 || choices.length > MAX_SHOWN_CHOICES) return undefined;
  return `{${choices.map((choice) => write(choiceText(choice))).join(",")}}`;
}

/** The label of one value: its `value_hint`, its choices, or its name in capitals. */
function valueLabel(parameter: Parameter, context: HelpContext): string {
  const { separator, names } = parameter;
  // Raw text is taken as typed, so its choices must not be quoted.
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

/**
 * Whether the remainder needs a `--` before it. Without the `--`, its first word could be taken for
 * a subcommand, or go to a parameter that has room for one more value.
 */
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

/** What comes before a remainder's value: `-- `, `[--] ` or nothing. */
function dashesLabel(remainder: Parameter, { typableIn }: HelpContext): string {
  if (typableIn !== undefined && needsDashes(typableIn, remainder)) return "-- ";
  if (remainder.greedy === true) return "";
  if (remainder.dashes === "keep") return "[--] ";
  return typableIn === undefined ? "-- " : "";
}

/** The values of one occurrence: `X X` for `nargs = 2`, `[X]` for "?", and `X [X ...]` for "+". */
function valuesLabel(parameter: Parameter, context: HelpContext): string {
  const { minValues, maxValues } = parameter;
  const value = valueLabel(parameter, context);
  if (parameter.kind === "remainder")
    return dashesLabel(parameter, context) + value + (parameter.split === true ? " ..." : "");
  if (minValues > MAX_REPEATED_NAMES) return `${value} (${minValues} times)`;
  if (minValues === maxValues) return value + string.rep(` ${value}`, minValues - 1);
  // `positionalLabel` puts brackets around an optional positional, so avoid `[[X]]`.
  const hasOwnBrackets = parameter.kind === "positional" && minValues === 0;
  const optional = maxValues === 1 ? value : `${value} ...`;
  if (hasOwnBrackets && !parameter.required) return optional;
  return minValues === 0 && !hasOwnBrackets ? `[${optional}]` : `${value} [${optional}]`;
}

/** The label of a positional, of PAIRS or of a remainder. */
export function positionalLabel(parameter: Parameter, context: HelpContext): string {
  const repeats = parameter.maxCount > 1 && parameter.maxValues !== Infinity;
  const one = valuesLabel(parameter, context);
  // For a positional that must appear twice, a typable usage has `FILE FILE` instead of `FILE ...`.
  const isCounted =
    context.typableIn !== undefined &&
    parameter.minCount > 1 &&
    parameter.minCount <= MAX_REPEATED_NAMES;
  const label = isCounted
    ? one + string.rep(` ${one}`, parameter.minCount - 1)
    : one + (repeats ? " ..." : "");
  return parameter.required ? label : `[${label}]`;
}

/** All the bare words of an option, including those from its `choices` function. */
export function wordsOf(option: Parameter, context: HelpContext): string[] {
  const choices = option.maxValues === 0 ? [] : choicesOf(option, context);
  return bareChoicesOf(option, choices)
    .concat(bareNamesOf(option))
    .map((it) => it.word);
}

/** The label of an option with `bare = "only"`: `open|close`. */
function wordsLabel(option: Parameter, context: HelpContext): string {
  const words = wordsOf(option, context);
  const most = context.isBrief === true ? 1 : MAX_SHOWN_CHOICES;
  const isListed = words.length > 0 && words.length <= most;
  return (
    option.value_hint ??
    (isListed ? words.map((it) => typable(it, context, true)).join("|") : "WORD")
  );
}

/** The given names of an option, then its values: `--limit -l LIMIT`. */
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
  // `width=WIDTH`, or `width=[WIDTH]` if the key has a `const`.
  if (isKeyName(label)) return label + (option.const === undefined ? value : `[${value}]`);
  return option.attached === true
    ? `${label}[=${value}]`
    : `${label} ${takesRest ? value : valuesLabel(option, context)}`;
}

/**
 * The names that select an option in this scope. A subcommand's option may have taken the others.
 */
export function namesIn(scope: Scope, option: Parameter): string[] {
  return spellingsOf(option).filter((name) => findOption(scope, name) === option);
}

/** The options that are not hidden, sorted by their first names, with `--help` last. */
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

/** `{add,rm}`, or the group's name if the list is too long. Nil if no subcommand is shown. */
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
