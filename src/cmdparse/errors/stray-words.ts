// Words for a word that nothing takes, and for a subcommand that never came.
import type { KnownValues } from "../definition/choices";
import { bareName } from "../definition/names";
import { matchCluster } from "../reader/compressed-options";
import type { Scope, Token } from "../reader/model";
import { deepest } from "../reader/scope";
import { nearest } from "../text/nearest";
import { matches } from "../text/strings";
import {
  aliasesIn,
  nearestKey,
  optionNames,
  subcommandAfterOption,
  subcommandFailure,
  subcommandNames,
  subcommandWithOption,
} from "./alternatives";
import type { Problem } from "./model";
import { didYouMean, expecting, quoted, sentence, shown } from "./phrases";

const AS_TEXT = " To pass it as text, put -- before it.";
const MAX_SUSPECTS = 5;

/** A positional may have taken the word that was meant as a subcommand. */
function swallowedSubcommand(scope: Scope, names: readonly string[]): string {
  for (const { word, parameter } of scope.values.slice(0, MAX_SUSPECTS)) {
    const taken = ` ${quoted(word.text)} was taken as ${shown(parameter?.names[0] ?? "a value")}`;
    if (names.includes(word.text)) return `${taken}, which comes before the subcommand.`;
    const suggestion = nearest(word.text, names);
    if (suggestion !== undefined) return `${taken}.${didYouMean(suggestion)}`;
  }
  return "";
}

/** Where an option of this name does belong, if it is another parser's. */
function misplacedOption(scope: Scope, name: string): string | undefined {
  const following = subcommandAfterOption(scope, name);
  if (following !== undefined)
    return `The option ${quoted(name)} must come before ${quoted(following.name)}.`;
  const owner = subcommandWithOption(scope, name);
  return owner && `The option ${quoted(name)} must come after ${quoted(owner.name)}.`;
}

function takesAnyText(scope: Scope): boolean {
  const { positionals, maxWords } = scope.definition;
  return (
    scope.values.length < maxWords &&
    positionals.some((it) => (it.choices ?? it.type ?? "string") === "string")
  );
}

export function unknownOption({ scope, token }: Problem, known: KnownValues): string {
  const { name, word } = token as Required<Token>;
  const asText = deepest(scope, "remainder") === undefined ? undefined : AS_TEXT;
  const swallowed = (): string => swallowedSubcommand(scope, subcommandNames(scope, known));
  const misplaced = misplacedOption(scope, name);
  if (misplaced !== undefined) return misplaced + swallowed() + (asText ?? "");

  const suggestion = nearest(name, optionNames(scope));
  if (suggestion !== undefined)
    return `Unknown option ${quoted(name)}.${didYouMean(suggestion)}${asText ?? ""}`;

  // In a cluster that starts well, it is one letter that is unknown.
  const stranger = matchCluster(scope, word) as string;
  const isCluster = stranger !== string.sub(name, 1, stranger.length);
  const cause = `Unknown option ${isCluster ? `${quoted(stranger)} in ` : ""}${quoted(name)}.`;
  return (
    cause +
    swallowed() +
    (asText ?? (takesAnyText(scope) ? " To pass it as a value, quote it." : ""))
  );
}

export function unknownSubcommand({ scope, token }: Problem, known: KnownValues): string {
  const text = (token as Token).word.text;
  const names = subcommandNames(scope, known);
  // In a tree, a parameter or a flag ends the search for a subcommand.
  if (names.includes(text))
    return `The subcommand ${quoted(text)} must come before any other argument.`;

  const cause = `Unknown subcommand ${quoted(text)}${expecting(names)}.`;
  const failure = subcommandFailure(scope, known);
  if (failure !== undefined) return `${cause} Not all could be listed: ${sentence(failure)}`;
  const candidates = matches(text, "^%-")
    ? optionNames(scope).concat(names)
    : names.concat(aliasesIn(scope));
  const suggestion = nearestKey(scope, text) ?? nearest(text, candidates);
  return (
    cause + (suggestion === undefined ? swallowedSubcommand(scope, names) : didYouMean(suggestion))
  );
}

export function unexpectedArgument({ scope, token }: Problem): string {
  const text = (token as Token).word.text;
  const room = scope.definition.maxWords;
  const command = shown(scope.name ?? "the command");
  let cause = `Unexpected argument ${quoted(text)}`;
  if (room === 0) cause += `: ${command} takes no positional arguments`;
  else if (scope.values.length === room)
    cause += `: ${command} takes only ${room} argument${room === 1 ? "" : "s"}`;

  const suggestion =
    nearestKey(scope, text) ?? optionNames(scope).find((name) => bareName(name) === text);
  return `${cause}.${didYouMean(suggestion)}${deepest(scope, "remainder") === undefined ? "" : AS_TEXT}`;
}

/** With no group, the line is right but has reached no callback. */
export function missingSubcommand({ scope, group }: Problem, known: KnownValues): string {
  const names = subcommandNames(scope, known);
  if (group === undefined && names.length === 0) {
    return `Nothing to run: ${shown(scope.name ?? "the command")} has no callback.`;
  }
  const isTelling = group !== undefined && !matches(string.lower(group.name), "command");
  const which = isTelling ? ` (${shown(group.name)})` : "";
  return `Missing subcommand${which}${expecting(names)}.${swallowedSubcommand(scope, names)}`;
}
