// Writes the usage line, in two forms. The form for plain help has a fixed layout. The typable
// form, for messages, hints and the help window, also has the arguments that the parent parsers
// need.
//
//   plain    `Foo add FILE [--help]`
//   typable  `Foo REPO --user USER add FILE [--help]`
import {
  isAdvertised,
  isNameless,
  type Parameter,
  type SubcommandGroup,
} from "../definition/model";
import { deepest, HELP_OPTION, pairsIn } from "../parser/scope";
import type { Scope } from "../parser/tokens";
import { contains } from "../util/strings";
import {
  groupLabel,
  type HelpContext,
  MAX_SHOWN_CHOICES,
  namesIn,
  optionLabel,
  positionalLabel,
  sortedOptions,
  typable,
} from "./labels";

/**
 * A piece of the usage line, such as `[--limit LIMIT]`. A hint highlights a part by its `subject`.
 */
export interface UsagePart {
  readonly text: string;
  readonly subject?: Parameter | SubcommandGroup;
}

/** The parts for one option, or for the options of an exclusive group: `[--json | --text]`. */
function optionParts(
  scope: Scope,
  options: readonly Parameter[],
  context: HelpContext,
): UsagePart[] {
  const first = options[0] as Parameter;
  const { required } = first;
  const group = first.exclusiveGroup;
  // If a positional can satisfy a required group, the group's options are optional.
  const isRequiredGroup =
    group?.required === true && !group.members.some((it) => it.kind !== "option");
  // `(open|close)`
  const isRequiredWord =
    required && isNameless(first) && contains(optionLabel(first, [], context), "|");
  let [open, close] = required ? ["", ""] : ["[", "]"];
  if (isRequiredGroup || isRequiredWord) [open, close] = ["(", ")"];
  return options.map((option, index) => {
    let label = optionLabel(option, namesIn(scope, option).slice(0, 1), context);
    if (option.negations !== undefined && !isNameless(option))
      label += ` | ${option.negations[0] as string}`;
    const text = (index === 0 ? open : "| ") + label + (index === options.length - 1 ? close : "");
    return { text, subject: option };
  });
}

/** The command's name and the subcommand path, such as "Git", "remote", "add". */
export function pathWords(scope: Scope): string[] {
  const words = scope.parent === undefined ? [] : pathWords(scope.parent);
  if (scope.name !== undefined) words.push(scope.name);
  return words;
}

function positionalParts(parameters: readonly Parameter[], context: HelpContext): UsagePart[] {
  return parameters.map((subject) => ({ text: positionalLabel(subject, context), subject }));
}

/** The parts for some options. An exclusive group is written at the place of its first option. */
function groupedParts(
  scope: Scope,
  options: readonly Parameter[],
  context: HelpContext,
): UsagePart[] {
  return options.flatMap((option) => {
    const group = option.exclusiveGroup;
    const together =
      group === undefined ? [option] : options.filter((it) => it.exclusiveGroup === group);
    const parts = together[0] === option ? optionParts(scope, together, context) : [];
    // A typable usage repeats an option that must be given several times.
    const occurrences =
      context.typableIn === undefined ? 1 : math.min(option.minCount, MAX_SHOWN_CHOICES);
    for (let occurrence = 1; occurrence < occurrences; occurrence++)
      parts.push(parts[0] as UsagePart);
    return parts;
  });
}

/** The positionals, and then the PAIRS parameter. */
export function unnamedIn(scope: Scope): Parameter[] {
  const pairs = pairsIn(scope);
  return scope.definition.positionals.concat(pairs === undefined ? [] : [pairs]);
}

/** The usage after the subcommand path: positionals, options, subcommands, and the remainder. */
function ownParts(scope: Scope, context: HelpContext): UsagePart[] {
  const isTypable = context.typableIn !== undefined;
  // A deprecated parameter stays in a typable usage if the line cannot run without it.
  const isShown = (it: Parameter): boolean =>
    isAdvertised(it) || (isTypable && it.required && it.hidden !== true);
  const options = sortedOptions(scope).filter((it) => isShown(it));
  // A greedy option takes the rest of the line, so a typable usage has it after the other options.
  const comesLast = (it: Parameter): boolean =>
    isTypable && it.greedy === true && it.exclusiveGroup === undefined;
  const precedesSubcommand = (it: Parameter): boolean =>
    scope.definition.hasSubcommands && it.inherited !== true;
  const optionsWhere = (test: (option: Parameter) => boolean): UsagePart[] =>
    groupedParts(
      scope,
      options.filter((it) => test(it)),
      context,
    );
  const subcommands = scope.definition.groups.flatMap((subject): UsagePart[] => {
    const text = groupLabel(subject, context);
    return text === undefined ? [] : [{ text, subject }];
  });

  // A parent's remainder is listed only if the line must have it.
  const nearest = deepest(scope, "remainder");
  const remainder = isTypable && nearest?.required === true ? nearest : scope.definition.remainder;
  const rest = positionalParts(
    remainder !== undefined && isShown(remainder) ? [remainder] : [],
    context,
  );
  // Only one greedy option or remainder can be typed, so a required one comes first.
  const optionalGreedy = optionsWhere(
    (it) => comesLast(it) && !it.required && !precedesSubcommand(it),
  );
  return positionalParts(
    unnamedIn(scope).filter((it) => isShown(it)),
    context,
  ).concat(
    optionsWhere((it) => it !== HELP_OPTION && !comesLast(it)),
    optionsWhere((it) => comesLast(it) && precedesSubcommand(it)),
    subcommands,
    optionsWhere((it) => it === HELP_OPTION),
    optionsWhere((it) => comesLast(it) && it.required && !precedesSubcommand(it)),
    remainder?.required === true ? rest.concat(optionalGreedy) : optionalGreedy.concat(rest),
  );
}

/** The usage for plain help. */
export function usageParts(scope: Scope, context: HelpContext): UsagePart[] {
  return pathWords(scope)
    .map((text): UsagePart => ({ text }))
    .concat(ownParts(scope, context));
}

/** The subcommand path, with the positionals and the required options of each parent. */
function typablePath(scope: Scope, context: HelpContext): UsagePart[] {
  const own = scope.name === undefined ? [] : [{ text: typable(scope.name, context) }];
  const { parent } = scope;
  if (parent === undefined) return own;
  const front = typablePath(parent, context);
  const { parameters, isTreeNode } = parent.definition;
  // In a tree, no parameter can come before a subcommand.
  if (isTreeNode === true) return front.concat(own);
  // An inherited option is shown after the subcommand instead.
  const isNeeded = (it: Parameter): boolean =>
    it.inherited !== true && (it.required || it.exclusiveGroup?.required === true);
  const isShown = (it: Parameter): boolean =>
    isNeeded(it) || (it.kind === "positional" && isAdvertised(it));
  return front.concat(
    positionalParts(
      unnamedIn(parent).filter((it) => isShown(it)),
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

/** The typable usage, whose parts are in an order that the parser accepts. */
export function typableUsageParts(scope: Scope, context: HelpContext): UsagePart[] {
  context = { ...context, typableIn: scope };
  return typablePath(scope, context).concat(ownParts(scope, context));
}

export function usageLine(parts: readonly UsagePart[]): string {
  return `Usage: ${parts.map((part) => part.text).join(" ")}`;
}
