// What could have stood in the place of a wrong word.
import { bareChoicesOf } from "../definition/bare-words";
import { choiceText } from "../definition/choices";
import {
  isAdvertised,
  isBare,
  type Definition,
  type Parameter,
} from "../definition/definition-model";
import { choicesOf, namesIn, newHelpContext, type HelpContext } from "../help/usage-labels";
import { fixedBareWordsIn } from "../reader/bare-word-lookup";
import type { Problem } from "../reader/problems";
import type { Matches } from "../reader/reading";
import { optionsIn } from "../reader/scope";
import { subcommandsOf } from "../reader/subcommands";
import {
  hasParameter,
  type ParameterToken,
  type PartialParse,
  type Scope,
  type Token,
} from "../reader/tokens";
import { nearest } from "../text/nearest";
import { isKeyName, nameWithoutSigns } from "../text/parameter-names";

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
  const listed = optionsIn(scope).flatMap((option) =>
    isBare(option) && typeof option.choices === "function"
      ? bareChoicesOf(option, choicesOf(option, context.listing))
      : [],
  );
  return fixedBareWordsIn(scope)
    .concat(listed)
    .filter((it) => isAdvertised(it.option))
    .map((it) => it.word);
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
