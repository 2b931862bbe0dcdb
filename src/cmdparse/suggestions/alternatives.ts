// Lists the words that would have been valid in the place of a wrong word: choices, subcommands and
// option names. Messages show these lists, and "Did you mean" picks from them.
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
import { allNearest } from "../util/nearest";
import { capture } from "../util/strings";

/** What the rest of the line says about a problem. */
export interface MessageContext {
  readonly tokens: readonly Token[];
  /** The line that a fix would change. Nil for a command tree, which gets no fixes. */
  readonly matches?: Matches;
  /** Shared by all parts of a message, so that each `choices` function is called once. */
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

/** Messages do not list aliases, but "Did you mean" may name an alias. */
export function aliasesIn(scope: Scope): string[] {
  return subcommandsOf(scope.definition).flatMap((it) =>
    isAdvertised(it) ? (it.aliases ?? []) : [],
  );
}

export function optionNames(scope: Scope): string[] {
  return optionsIn(scope).flatMap((option) => (isAdvertised(option) ? namesIn(scope, option) : []));
}

/** The words that set an option without its name: `left` for `--side=left`. */
export function bareWords(scope: Scope, context: MessageContext): string[] {
  if (deepest(scope, "hasUnprefixedOptions") === undefined) return [];
  return advertisedBareWords(scope, (option) => choicesOf(option, context.listing));
}

/** The options that are closest to the `cdw=` of `cdw=src`. A key such as `cwd=` beats `--cwd`. */
export function nearestKeys(scope: Scope, text: string): string[] {
  const typed = capture(text, "^[^=]*=");
  const names = optionNames(scope);
  const keys = allNearest(
    typed,
    names.filter((name) => isKeyName(name)),
  );
  return keys.length > 0 ? keys : allNearest(typed, names);
}

/** The error that a subcommand's `choices` function raised, if any. */
export function subcommandError(scope: Scope, { listing }: MessageContext): string | undefined {
  for (const subcommand of scope.definition.dynamicSubcommands ?? []) {
    choicesOf(subcommand, listing);
    if (listing.errors.has(subcommand)) return listing.errors.get(subcommand);
  }
  return undefined;
}

/** The options that differ from a word only in their dashes: `--help` for `help`. */
export function optionsWithoutDashes(scope: Scope, text: string): string[] {
  return optionNames(scope).filter((name) => nameWithoutSigns(name) === text);
}

const MAX_SUSPECTS = 5;

/**
 * The first words that a parser's positionals took. Such a word may be the real mistake: in
 * `cdw=src notes.md`, a positional takes `cdw=src`, and so `notes.md` is rejected.
 */
export function suspectsIn(scope: Scope, { tokens }: MessageContext): ParameterToken[] {
  return tokens
    .filter((it) => hasParameter(it))
    .filter((it) => it.scope === scope && it.parameter.kind === "positional")
    .slice(0, MAX_SUSPECTS);
}
