// The usage line.
import {
  isAdvertised,
  isNameless,
  type Parameter,
  type SubcommandGroup,
} from "../definition/definition-model";
import { pairsIn } from "../reader/pair-words";
import { deepest, HELP_OPTION } from "../reader/scope";
import type { Scope } from "../reader/tokens";
import { contains } from "../text/strings";
import {
  groupLabel,
  namesIn,
  optionLabel,
  positionalLabel,
  sortedOptions,
  type HelpContext,
} from "./usage-labels";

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
