// The usage line.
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

/** A piece of the usage line, and what it stands for. */
export interface UsagePart {
  readonly text: string;
  readonly subject?: Parameter | SubcommandGroup;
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
  const first = options[0] as Parameter;
  if (required && isNameless(first) && contains(optionLabel(first, [], context), "|"))
    [open, close] = ["(", ")"];
  return options.map((option, index) => {
    let label = optionLabel(option, namesIn(scope, option).slice(0, 1), context);
    if (option.negations !== undefined && !isNameless(option))
      label += ` | ${option.negations[0] as string}`;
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
    const parts = together[0] === option ? optionParts(scope, together, context) : [];
    // An option that is required several times must be typed that often.
    const occurrences =
      context.typableIn === undefined ? 1 : math.min(option.minCount, MAX_SHOWN_CHOICES);
    for (let occurrence = 1; occurrence < occurrences; occurrence++)
      parts.push(parts[0] as UsagePart);
    return parts;
  });
}

/** The positionals, and then the pairs. */
export function unnamedIn(scope: Scope): Parameter[] {
  const pairs = pairsIn(scope);
  return scope.definition.positionals.concat(pairs === undefined ? [] : [pairs]);
}

/** What follows the path in a parser's usage. */
function ownParts(scope: Scope, context: HelpContext): UsagePart[] {
  const isTypable = context.typableIn !== undefined;
  const isShown = (it: Parameter): boolean =>
    isAdvertised(it) || (isTypable && it.required && it.hidden !== true);
  const options = sortedOptions(scope).filter((it) => isShown(it));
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
  // Only one of those that take the rest of the line can be typed, so a required one goes first.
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

export function usageParts(scope: Scope, context: HelpContext): UsagePart[] {
  return pathWords(scope)
    .map((text): UsagePart => ({ text }))
    .concat(ownParts(scope, context));
}

/** The path down to a parser, with the positionals and the required options of each parser above. */
function typablePath(scope: Scope, context: HelpContext): UsagePart[] {
  const own = scope.name === undefined ? [] : [{ text: typable(scope.name, context) }];
  const { parent } = scope;
  if (parent === undefined) return own;
  const { parameters, isTreeNode } = parent.definition;
  // An inherited option is in the subcommand's own part, and a tree's node starts afresh.
  const isNeeded = (it: Parameter): boolean =>
    isTreeNode !== true &&
    it.inherited !== true &&
    (it.required || it.exclusiveGroup?.required === true);
  const isShown = (it: Parameter): boolean =>
    isNeeded(it) || (isTreeNode !== true && it.kind === "positional" && isAdvertised(it));
  return typablePath(parent, context).concat(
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

/** A usage that can be typed as it stands. */
export function typableUsageParts(scope: Scope, context: HelpContext): UsagePart[] {
  const typableContext = { ...context, typableIn: scope };
  return typablePath(scope, typableContext).concat(ownParts(scope, typableContext));
}

export function usageLine(scope: Scope, context: HelpContext): string {
  return `Usage: ${usageParts(scope, context)
    .map((part) => part.text)
    .join(" ")}`;
}
