// Words for a word that nothing takes, and for a subcommand that never came.
import { takesAnyText } from "../definition/value-types";
import { matchCluster } from "../reader/clusters";
import { hasParameter, type ParameterToken, type Scope } from "../reader/model";
import type { Problem } from "../reader/problem";
import { deepest } from "../reader/scope";
import { nearest } from "../text/nearest";
import { matches, startsWith } from "../text/strings";
import { adviceOnQuotes, canQuote } from "./advice";
import {
  aliasesIn,
  bareWords,
  nearestKey,
  optionNames,
  optionWithoutSigns,
  subcommandAfterOption,
  subcommandFailure,
  subcommandNames,
  subcommandWithOption,
  type MessageContext,
} from "./alternatives";
import { expecting, quoted, sentence, shown, type Cause } from "./phrases";

const MAX_SUSPECTS = 5;

/** A positional may have taken the word that was meant as a subcommand. */
function swallowedSubcommand(
  scope: Scope,
  context: MessageContext,
): Pick<Cause, "remark" | "suggestion"> {
  const suspects = context.tokens.filter(
    (it): it is ParameterToken =>
      hasParameter(it) && it.scope === scope && it.parameter.kind === "positional",
  );
  const names = subcommandNames(scope, context);
  for (const { word, parameter } of suspects.slice(0, MAX_SUSPECTS)) {
    const taken = `${quoted(word.text)} was taken as ${shown(parameter.names[0])}`;
    if (names.includes(word.text))
      return { remark: `${taken}, which comes before the subcommand.` };
    const suggestion = nearest(word.text, names);
    if (suggestion !== undefined) return { remark: `${taken}.`, suggestion };
  }
  return {};
}

/** Where an option of this name does belong, if it is another parser's. */
function misplacedOption(scope: Scope, name: string): string | undefined {
  const following = subcommandAfterOption(scope, name);
  if (following !== undefined)
    return `The option ${quoted(name)} must come before ${quoted(following.name)}`;
  const owner = subcommandWithOption(scope, name);
  return owner && `The option ${quoted(name)} must come after ${quoted(owner.name)}`;
}

/** A `--` that is kept would change the value, so it is not advised. */
function asText(scope: Scope): string | undefined {
  const remainder = deepest(scope, "remainder");
  if (remainder === undefined || remainder.dashes === "keep") return undefined;
  return `To pass it as ${remainder.dashes === "require" ? shown(remainder.names[0]) : "text"}, put -- before it.`;
}

export function unknownOption(problem: Problem<"unknown_option">, context: MessageContext): Cause {
  const { scope, name, word, hasRoom } = problem;
  const advice = asText(scope);
  const misplaced = misplacedOption(scope, name);
  if (misplaced !== undefined)
    return { fault: misplaced, ...swallowedSubcommand(scope, context), advice };

  const suggestion = nearest(name, optionNames(scope));
  if (suggestion !== undefined)
    return { fault: `Unknown option ${quoted(name)}`, suggestion, advice };

  // In a cluster that starts well, it is one letter that is unknown.
  const cluster = matchCluster(scope, word);
  const isCluster = typeof cluster === "string" && !startsWith(name, cluster);
  return {
    fault: `Unknown option ${isCluster ? `${quoted(cluster)} in ` : ""}${quoted(name)}`,
    ...swallowedSubcommand(scope, context),
    advice:
      advice ??
      (hasRoom && scope.definition.positionals.some((it) => takesAnyText(it))
        ? `To pass it as a value, ${canQuote(context) ? "quote it" : "put -- before it"}.`
        : undefined),
  };
}

export function unknownSubcommand(
  { scope, word }: Problem<"unknown_subcommand">,
  context: MessageContext,
): Cause {
  const { text } = word;
  const names = subcommandNames(scope, context);
  // In a tree, a parameter or a flag ends the search for a subcommand.
  if (names.includes(text))
    return { fault: `The subcommand ${quoted(text)} must come before any other argument` };

  const advice = scope.definition.remainder?.dashes === "require" ? asText(scope) : undefined;
  const cause = {
    fault: `Unknown subcommand ${quoted(text)}`,
    reason: expecting(names.concat(bareWords(scope, context))),
    advice,
  };
  const failure = subcommandFailure(scope, context);
  if (failure !== undefined)
    return { ...cause, remark: `Not all could be listed: ${sentence(failure)}` };
  const candidates = startsWith(text, "-")
    ? optionNames(scope).concat(names)
    : names.concat(aliasesIn(scope), bareWords(scope, context));
  const suggestion =
    nearestKey(scope, text) ?? optionWithoutSigns(scope, text) ?? nearest(text, candidates);
  if (suggestion !== undefined) return { ...cause, suggestion };
  // After a positional, the word is more likely a subcommand that does not exist.
  const remark = scope.definition.maxWords === 0 ? adviceOnQuotes(word, context) : undefined;
  return { ...cause, remark, ...swallowedSubcommand(scope, context) };
}

export function unexpectedArgument(
  { scope, word, isFull }: Problem<"unexpected_argument">,
  context: MessageContext,
): Cause {
  const { text } = word;
  const room = scope.definition.maxWords;
  const takes =
    room === 0 ? "no positional arguments" : `only ${room} argument${room === 1 ? "" : "s"}`;
  const bare = bareWords(scope, context);
  const suggestion =
    nearestKey(scope, text) ?? optionWithoutSigns(scope, text) ?? nearest(text, bare);
  const fullness = isFull ? `${shown(scope.name ?? "the command")} takes ${takes}` : undefined;
  const quoting = suggestion === undefined ? adviceOnQuotes(word, context) : undefined;
  return {
    fault: `Unexpected argument ${quoted(text)}`,
    reason:
      (suggestion === undefined ? expecting(bare) : undefined) ??
      (bare.length > 0 && room === 0 ? undefined : fullness),
    suggestion,
    remark: quoting,
    advice: asText(scope),
  };
}

export function missingSubcommand(
  { scope, group }: Problem<"missing_subcommand">,
  context: MessageContext,
): Cause {
  const names = subcommandNames(scope, context);
  if (group === undefined && names.length === 0) {
    return {
      fault: "Nothing to run",
      reason: `${shown(scope.name ?? "the command")} has no callback`,
    };
  }
  const isTelling = group !== undefined && !matches(string.lower(group.name), "command");
  const fault = `Missing subcommand${isTelling ? ` (${shown(group.name)})` : ""}`;
  return { fault, reason: expecting(names), ...swallowedSubcommand(scope, context) };
}
