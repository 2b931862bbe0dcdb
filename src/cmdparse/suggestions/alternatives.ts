// What could have stood in the place of a wrong word.
import { choiceText } from "../candidates/choices";
import { type Definition, isAdvertised, type Parameter } from "../definition/model";
import { advertisedBareWords } from "../features/pairs/bare-word-lookup";
import { choicesOf, type HelpContext, namesIn, newHelpContext } from "../help/labels";
import type { Matches } from "../parser/matches";
import type { Problem } from "../parser/problems";
import { deepest, optionsIn } from "../parser/scope";
import { subcommandsOf } from "../parser/subcommands";
import {
  hasParameter,
  type ParameterToken,
  type PartialParse,
  type Scope,
  type Token,
} from "../parser/tokens";
import { isKeyName, nameWithoutSigns } from "../util/names";
import { nearest } from "../util/nearest";

/** What the rest of the line says about a problem. */
export interface MessageContext {
  readonly tokens: readonly Token[];
  /** The line that a mend would change. A tree has none. */
  readonly matches?: Matches;
  /** Shared by all of one message, so that it asks each function once. */
  readonly listing: HelpContext;
}

export function messageContextFor(
  problem: Problem,
  partial: PartialParse,
  matches?: Matches,
): MessageContext {
  const before = "partial" in problem ? problem.partial : undefined;
  const listing = newHelpContext("error_message", before ?? partial);
  if (problem.kind === "invalid_choice" && problem.choices !== undefined) {
    listing.asked.set(problem.token.parameter, problem.choices);
  }
  if (problem.kind === "missing_parameter" && problem.choices !== undefined) {
    listing.asked.set(problem.parameter, problem.choices);
  }
  return { tokens: partial.tokens, matches, listing };
}

export function choicesFor(owner: Parameter | Definition, { listing }: MessageContext): string[] {
  return choicesOf(owner, listing).map((choice) => choiceText(choice));
}

export function subcommandNames(scope: Scope, context: MessageContext): string[] {
  const names = subcommandsOf(scope.definition)
    .filter((it) => isAdvertised(it))
    .flatMap((it) => (it.choices === undefined ? [it.name ?? ""] : choicesFor(it, context)));
  table.sort(names);
  return names;
}

/** Aliases are not listed, but one may be what was meant. */
export function aliasesIn(scope: Scope): string[] {
  return subcommandsOf(scope.definition).flatMap((it) =>
    isAdvertised(it) ? (it.aliases ?? []) : [],
  );
}

export function optionNames(scope: Scope): string[] {
  return optionsIn(scope).flatMap((option) => (isAdvertised(option) ? namesIn(scope, option) : []));
}

/** The words that stand for an option on their own. */
export function bareWords(scope: Scope, context: MessageContext): string[] {
  if (deepest(scope, "hasUnprefixedOptions") === undefined) return [];
  return advertisedBareWords(scope, (option) => choicesOf(option, context.listing));
}

/** For an `a=b` that nothing takes, the option that `a=` is closest to, keys first. */
export function nearestKey(scope: Scope, text: string): string | undefined {
  const [equals] = string.find(text, "=", 1, true);
  if (equals === undefined) return undefined;
  const names = optionNames(scope);
  const keys = names.filter((name) => isKeyName(name));
  const typed = string.sub(text, 1, equals);
  return nearest(typed, keys) ?? nearest(typed, names);
}

/** What a function for the names of a subcommand raised, if one does. */
export function subcommandError(scope: Scope, { listing }: MessageContext): string | undefined {
  for (const subcommand of scope.definition.dynamicSubcommands ?? []) {
    choicesOf(subcommand, listing);
    if (listing.errors.has(subcommand)) return listing.errors.get(subcommand);
  }
  return undefined;
}

/** The option that a word is but for its dashes, as `help` is `--help`. */
export function optionWithoutSigns(scope: Scope, text: string): string | undefined {
  return optionNames(scope).find((name) => nameWithoutSigns(name) === text);
}

const MAX_SUSPECTS = 5;

/** The first words that a parser's positionals took. One of them may have been meant as a name. */
export function suspectsIn(scope: Scope, { tokens }: MessageContext): ParameterToken[] {
  return tokens
    .filter((it) => hasParameter(it))
    .filter((it) => it.scope === scope && it.parameter.kind === "positional")
    .slice(0, MAX_SUSPECTS);
}
