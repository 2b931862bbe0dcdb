// Words for a word that nothing takes, and for a subcommand that never came.
import { matchCluster } from "../reader/clusters";
import { hasParameter, type ParameterToken, type Scope } from "../reader/model";
import type { Problem } from "../reader/problem";
import { deepest } from "../reader/scope";
import { bareName } from "../text/names";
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
  type Evidence,
} from "./alternatives";
import { didYouMean, expecting, quoted, sentence, shown } from "./phrases";

const AS_TEXT = " To pass it as text, put -- before it.";
const MAX_SUSPECTS = 5;

/** A positional may have taken the word that was meant as a subcommand. */
function swallowedSubcommand(scope: Scope, names: readonly string[], evidence: Evidence): string {
  const suspects = evidence.tokens.filter(
    (it): it is ParameterToken =>
      hasParameter(it) && it.scope === scope && it.parameter.kind === "positional",
  );
  for (const { word, parameter } of suspects.slice(0, MAX_SUSPECTS)) {
    const taken = ` ${quoted(word.text)} was taken as ${shown(parameter.names[0])}`;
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

function takesAnyText({ definition }: Scope): boolean {
  return definition.positionals.some((it) => (it.choices ?? it.type ?? "string") === "string");
}

export function unknownOption(problem: Problem<"unknown_option">, evidence: Evidence): string {
  const { scope, name, word, hasRoom } = problem;
  const asText = deepest(scope, "remainder") === undefined ? undefined : AS_TEXT;
  const swallowed = (): string =>
    swallowedSubcommand(scope, subcommandNames(scope, evidence.known), evidence);
  const misplaced = misplacedOption(scope, name);
  if (misplaced !== undefined) return misplaced + swallowed() + (asText ?? "");

  const suggestion = nearest(name, optionNames(scope));
  if (suggestion !== undefined)
    return `Unknown option ${quoted(name)}.${didYouMean(suggestion)}${asText ?? ""}`;

  // In a cluster that starts well, it is one letter that is unknown.
  const cluster = matchCluster(scope, word);
  const stranger = typeof cluster === "string" ? cluster : name;
  const isCluster = stranger !== string.sub(name, 1, stranger.length);
  const cause = `Unknown option ${isCluster ? `${quoted(stranger)} in ` : ""}${quoted(name)}.`;
  return (
    cause +
    swallowed() +
    (asText ?? (hasRoom && takesAnyText(scope) ? " To pass it as a value, quote it." : ""))
  );
}

export function unknownSubcommand(
  { scope, word }: Problem<"unknown_subcommand">,
  evidence: Evidence,
): string {
  const { text } = word;
  const { known } = evidence;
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
    cause +
    (suggestion === undefined
      ? swallowedSubcommand(scope, names, evidence)
      : didYouMean(suggestion))
  );
}

export function unexpectedArgument({
  scope,
  word,
  isFull,
}: Problem<"unexpected_argument">): string {
  const { text } = word;
  const room = scope.definition.maxWords;
  const command = shown(scope.name ?? "the command");
  let cause = `Unexpected argument ${quoted(text)}`;
  if (room === 0) cause += `: ${command} takes no positional arguments`;
  else if (isFull) cause += `: ${command} takes only ${room} argument${room === 1 ? "" : "s"}`;

  const suggestion =
    nearestKey(scope, text) ?? optionNames(scope).find((name) => bareName(name) === text);
  return `${cause}.${didYouMean(suggestion)}${deepest(scope, "remainder") === undefined ? "" : AS_TEXT}`;
}

export function missingSubcommand(
  { scope, group }: Problem<"missing_subcommand">,
  evidence: Evidence,
): string {
  const names = subcommandNames(scope, evidence.known);
  if (group === undefined && names.length === 0) {
    return `Nothing to run: ${shown(scope.name ?? "the command")} has no callback.`;
  }
  const isTelling = group !== undefined && !matches(string.lower(group.name), "command");
  const which = isTelling ? ` (${shown(group.name)})` : "";
  return `Missing subcommand${which}${expecting(names)}.${swallowedSubcommand(scope, names, evidence)}`;
}
